/** @import { Result, Stability } from "contract" */
/** @import { Chart } from "./chart.js" */
import { amount, count, some } from "../ui/format.js";
import { COLOURS } from "../ui/palette.js";
import { LEGEND, valueAxis } from "./chart.js";

const UNTRACED = "The search was not recorded. Set options.trace in the request to see it here.";

/** @param {Result} result @returns {Chart} */
export function convergenceChart({ trace, quality, totals }) {
  const title = "How the search went";
  const points = trace?.costs ?? [];
  if (points.length < 2)
    return { title, about: trace ? "The plan was found at once, with no search to show." : UNTRACED };
  const sweeps = [points[0]?.sweep ?? 0, points.at(-1)?.sweep ?? 0];
  /** @param {string} name @param {number} cost @param {string} color @param {"dashed" | "dotted"} type */
  const level = (name, cost, color, type) => ({
    type: /** @type {const} */ ("line"),
    name,
    color,
    silent: true,
    symbol: "none",
    lineStyle: { type },
    data: sweeps.map((sweep) => [sweep, cost]),
  });
  return {
    title,
    about: "The search accepts dearer states on its way. No plan can go under the bound.",
    tall: true,
    tip: (index) => [`Sweep ${amount(points[index]?.sweep ?? 0)}`, `Cost: ${amount(points[index]?.cost ?? 0)}`],
    option: {
      legend: LEGEND,
      xAxis: { ...valueAxis("Sweeps over all stations", "x"), minInterval: 1 },
      yAxis: { ...valueAxis("Cost", "y"), scale: true },
      series: [
        {
          type: "line",
          name: "Search",
          color: COLOURS.accent,
          symbol: "none",
          lineStyle: { width: 1.5 },
          data: points.map(({ sweep, cost }) => [sweep, cost]),
        },
        level("Plan", totals.cost, COLOURS.ink, "dotted"),
        level("Bound", quality.costLowerBound, COLOURS.contrast, "dashed"),
      ],
    },
  };
}

/** @param {Result} result @param {Stability} stability @returns {Chart} */
export function movesChart({ trace }, { merges, splits, maxDefectionGain }) {
  const title = "Merges and splits";
  if (maxDefectionGain !== undefined) return { title, about: "This strategy joins all neighbouring owners at once." };
  if (merges + splits === 0) return { title, about: "No owners merged." };
  const moves = trace?.moves ?? [];
  if (moves.length === 0) return { title, about: UNTRACED };
  const thinned = moves.length < merges + splits;
  return {
    title,
    about: `${count(merges, "merge")} and ${count(splits, "split")}, each made only if no owner lost by it.`,
    tall: true,
    tip: (index) => {
      const move = moves[index];
      return move
        ? [
            move.kind === "MERGE" ? "Merge" : "Split",
            some(move.members, 8),
            `Utility afterwards: ${amount(move.utility)}`,
          ]
        : [];
    },
    option: {
      legend: LEGEND,
      xAxis: { ...valueAxis(thinned ? "Move, of an even sample" : "Move", "x"), minInterval: 1 },
      yAxis: { ...valueAxis("Utility of all owners", "y"), scale: true },
      series: [
        {
          type: "line",
          step: "end",
          silent: true,
          symbol: "none",
          color: COLOURS.neutral,
          data: moves.map(({ utility }, index) => [index + 1, utility]),
        },
        ...["MERGE", "SPLIT"].map((kind) => ({
          type: /** @type {const} */ ("scatter"),
          name: kind === "MERGE" ? "Merge" : "Split",
          z: 4,
          symbol: kind === "MERGE" ? "circle" : "triangle",
          symbolSize: (moves.length > 60 ? 4 : 9) + (kind === "MERGE" ? 0 : 4),
          color: kind === "MERGE" ? COLOURS.accent : COLOURS.contrast,
          data: moves.map((move, index) => [index + 1, move.kind === kind ? move.utility : "-"]),
        })),
      ],
    },
  };
}

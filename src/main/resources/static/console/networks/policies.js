/** @import { Policy, PolicyResult, ReplayResult } from "contract" */
/** @import { Chart } from "../charts/chart.js" */
import { chartGrid, LEGEND, timeAxis, valueAxis } from "../charts/chart.js";
import { costChart } from "../charts/totals.js";
import { card, h } from "../ui/dom.js";
import { amount, count, moment, percent, shareOf } from "../ui/format.js";
import { caution } from "../ui/notices.js";
import { CATEGORIES, COLOURS } from "../ui/palette.js";
import { columnIfAny, numberColumn, table } from "../ui/table.js";

/** @type {Record<Policy, { title: string, about: string }>} */
const POLICIES = {
  PLANNER: { title: "This planner", about: "Plans each period's forecast." },
  MOST_POPULAR: { title: "Most popular", about: "Every station caches what the whole network asked for most." },
  LFU: { title: "LFU", about: "Each station caches what its own users asked for most." },
  LRU: { title: "LRU", about: "Each station caches what its own users asked for last." },
  CLAIRVOYANT: {
    title: "Perfect forecast",
    about: "This planner, told the true demand.",
  },
};

/** A replay's policies in a sentence, a table and two charts. @param {ReplayResult} result @param {string} covered @param {AbortSignal} signal */
export function policyCards({ policies, complete }, covered, signal) {
  const planner = policies.find(({ policy }) => policy === "PLANNER");
  const [rival] = policies
    .filter(({ policy }) => policy !== "PLANNER" && policy !== "CLAIRVOYANT")
    .sort((a, b) => a.cost - b.cost);
  if (!planner?.periods.length || !rival) return [h("p", "muted", "The last replay ended before its first period.")];
  const saved = shareOf(rival.cost - planner.cost, rival.cost);
  const against = saved === 0 ? "the same as" : `${percent(Math.abs(saved))} ${saved > 0 ? "less" : "more"} than`;
  const periods = count(planner.periods.length, "period");
  const list = table(
    "Policies",
    [
      {
        title: "Policy",
        value: ({ policy }) => POLICIES[policy].title,
        cell: ({ policy }) => [POLICIES[policy].title, h("small", "muted aside", POLICIES[policy].about)],
      },
      numberColumn("Cost", ({ cost }) => cost),
      numberColumn("Of that, fetching", ({ fetchOutlay }) => fetchOutlay),
      columnIfAny("Saved against the cloud", ({ saving }) => saving),
      numberColumn("Fetches", ({ adds }) => adds),
      numberColumn(
        "Work at the edge",
        ({ edgeWorkload, cloudWorkload }) => shareOf(edgeWorkload, edgeWorkload + cloudWorkload),
        percent,
      ),
      columnIfAny("Late tasks", ({ lateTasks }) => lateTasks),
      columnIfAny("Station-periods over their limit", (row) => row.overloadedStationPeriods),
      columnIfAny("Workload over it", ({ excessWorkload }) => excessWorkload),
      columnIfAny("Periods with a rule broken", ({ violatedPeriods }) => violatedPeriods),
    ],
    policies,
    { file: "policies.csv" },
  );
  const bars = costChart(
    policies.map(({ policy, cost }) => ({ name: POLICIES[policy].title, cost, planned: policy === "PLANNER" })),
  );
  return [
    !complete && caution(`This replay was stopped or ran out of time. It covers only its first ${periods}.`),
    card(
      `Over ${periods}, this planner costs ${against} the best simple policy, ${POLICIES[rival.policy].title}`,
      [
        complete && covered,
        rival.violatedPeriods && `That policy broke a rule in ${count(rival.violatedPeriods, "period")}.`,
      ]
        .filter(Boolean)
        .join(" "),
      list,
    ),
    chartGrid(
      [
        { ...bars, about: "Running and fetching, over all periods. Shorter is better." },
        extraCostChart(policies, planner),
      ],
      signal,
    ),
  ];
}

/** @param {PolicyResult[]} policies @param {PolicyResult} planner @returns {Chart} */
function extraCostChart(policies, planner) {
  const lines = policies
    .filter((other) => other !== planner)
    .map(({ policy, periods }) => {
      let sum = 0;
      return {
        name: POLICIES[policy].title,
        sums: periods.map(({ cost }, index) => (sum += cost - (planner.periods[index]?.cost ?? 0))),
      };
    });
  const starts = planner.periods.map(({ periodStart }) => periodStart);
  const dashes = ["solid", "dashed", "dotted", [10, 3, 2, 3]];
  return {
    title: "Extra cost against this planner",
    about: "Added up period by period. Below 0, a policy has been cheaper.",
    tall: true,
    tipAnywhere: true,
    tip: (index) => [
      moment(starts[index] ?? ""),
      ...lines.map(({ name, sums }) => `${name}: ${amount(sums[index] ?? 0)}`),
    ],
    option: {
      legend: { ...LEGEND, left: 0 },
      grid: { left: 8, right: 28, top: 60, bottom: 28, containLabel: true },
      xAxis: timeAxis(),
      yAxis: valueAxis("", "y"),
      series: lines.map(({ name, sums }, rank) => ({
        type: "line",
        name,
        showSymbol: sums.length < 2,
        itemStyle: { opacity: sums.length < 2 ? 1 : 0 },
        color: CATEGORIES[rank] ?? COLOURS.ink,
        lineStyle: { type: /** @type {"solid"} */ (dashes[rank]) },
        data: sums.map((sum, index) => [Date.parse(starts[index] ?? ""), sum]),
      })),
    },
  };
}

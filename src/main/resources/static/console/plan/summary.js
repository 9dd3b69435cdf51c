/** @import { Quality, Result, Scenario, Stability, StoppedBy, Strategy } from "contract" */
import { edgeShare, hasFleetRules, material, ownersWorseOff } from "../api/measures.js";
import { h } from "../ui/dom.js";
import { amount, count, duration, percent, shareOf } from "../ui/format.js";
import { figure } from "../ui/parts.js";

/** @type {Record<StoppedBy, string>} */
const ENDINGS = {
  DONE: "Solved in",
  OPTIMAL: "Solved in",
  TARGET_GAP: "Reached the target gap after",
  TIME_LIMIT: "Reached the time limit after",
  STOPPED: "Stopped early, after",
  CONVERGED: "The sampling probabilities settled after",
};

/** The plan in four figures and a few sentences. @param {Strategy} strategy @param {Result} result @param {Scenario} scenario */
export function summary(strategy, result, scenario) {
  const { totals, baseline, quality, search, stability } = result;
  // What sharing is worth to owners of several stations is measured against what each could do with all of them.
  const ownersAlone = strategy !== "NON_COLLABORATIVE" && result.payments.length > 1 ? result.ownersAlone : undefined;
  const [who, alone] = ownersAlone ? ["owners", ownersAlone] : ["stations", baseline];
  const gain = material(alone.cost - totals.cost, totals);
  const saved = shareOf(totals.saving, totals.allCloudCost);
  const figures = h(
    "dl",
    "figures headline",
    figure(
      `${gain < 0 ? "Dearer than" : "Saved against"} ${who} alone`,
      alone.cost > 0 ? percent(Math.abs(gain) / alone.cost) : amount(Math.abs(gain)),
      strategy === "NON_COLLABORATIVE"
        ? "In this plan every station works alone. Compare to see what cooperating saves."
        : `Alone they would spend ${amount(alone.cost)}${gain === 0 ? " too" : `, which is ${amount(Math.abs(gain))} ${gain > 0 ? "more" : "less"}`}.`,
    ),
    figure(
      "Cost of one period",
      amount(totals.cost),
      `${percent(Math.abs(saved))} ${saved < 0 ? "more" : "less"} than running everything in the cloud.`,
    ),
    figure(
      "Work run at the edge",
      percent(edgeShare(totals)),
      `With stations alone it is ${percent(edgeShare(baseline))}.`,
    ),
    gapFigure(quality, stability !== undefined),
  );
  const sentences = [
    hasFleetRules(scenario) &&
      "Only this plan keeps the rules on copies and fetching: the figures for working alone ignore them.",
    strategy !== "NON_COLLABORATIVE" && ownersInWords(result),
    stability && coalitionsInWords(result, stability),
    `${ENDINGS[search.stoppedBy]} ${duration(search.solveMs)}.`,
    search.rounds !== undefined &&
      `Run by the stations themselves, its ${count(search.sweeps, "sweep")} would take ${count(search.rounds, "round")}${search.messages === undefined ? "" : ` and ${count(search.messages, "message")}`}.`,
  ];
  return [figures, h("p", "verdict", sentences.filter(Boolean).join(" "))];
}

/** @param {Quality} quality @param {boolean} anyGrouping */
function gapFigure({ optimal, gap, costLowerBound }, anyGrouping) {
  if (optimal) return figure("Proven gap", "Optimal", "No plan of this kind can cost less.");
  const bound = `No plan${anyGrouping ? ", with any grouping," : ""} can cost under ${amount(costLowerBound)}.`;
  return figure("Proven gap", percent(gap), `At most this share of the possible saving is missing. ${bound}`);
}

/** @param {Result} result @param {Stability} stability */
function coalitionsInWords(result, { converged, allSplitsTried, maxDefectionGain }) {
  const coalitions = result.coalitions ?? [];
  const teams = coalitions.filter(({ members }) => members.length > 1).length;
  const alone = coalitions.length - teams;
  const formed =
    teams === 0
      ? "No coalition formed."
      : `Owners formed ${count(teams, "coalition")}${alone > 0 ? `, and ${amount(alone)} stayed alone` : ""}.`;
  if (maxDefectionGain !== undefined)
    return `${formed} No group can gain more than ${amount(maxDefectionGain)} by leaving.`;
  if (!converged) return `${formed} The search ended before the coalitions had settled.`;
  return `${formed} No merge or split ${allSplitsTried ? "" : "that was tried "}suits all concerned.`;
}

/** @param {Result} result */
function ownersInWords(result) {
  const losers = ownersWorseOff(result);
  // Without coalitions, the plan does not say what an owner of several stations could do by itself.
  const alone =
    result.coalitions || result.payments.length === result.baseStations.length ? "alone" : "with every station alone";
  const noun = result.baseStations.every(({ id, owner }) => id === owner) ? "station" : "owner";
  if (losers === 0) return `No ${noun} is worse off than ${alone}.`;
  return `${amount(losers)} of ${count(result.payments.length, noun)} ${losers === 1 ? "is" : "are"} worse off than ${alone}.`;
}

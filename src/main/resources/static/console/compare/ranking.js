/** @import { Plan, Result } from "contract" */
/** @import { Column } from "../ui/table.js" */
import { edgeShare, gainOverAlone, material, ownersWorseOff } from "../api/measures.js";
import { h } from "../ui/dom.js";
import { amount, count, duration, percent, shareOf } from "../ui/format.js";
import { numberColumn, table } from "../ui/table.js";
import { statusBadge, STRATEGIES, strategyTitle } from "../ui/words.js";

/** @param {Result} result */
const savedShare = (result) => shareOf(gainOverAlone(result), result.baseline.cost);

/** Only coalition strategies value each owner by itself, so the others are held against theirs. @param {Result} result @param {Plan[]} plans */
const losersIn = (result, plans) => ownersWorseOff(result, plans.find((plan) => plan.result?.coalitions)?.result);

/** The cheapest plan, and the cheapest that no owner would refuse. @param {Plan[]} plans @param {number} wanted how many there should be */
export function verdict(plans, wanted) {
  const ranked = plans
    .flatMap(({ id, strategy, result }) => (result ? [{ id, strategy, result, losers: losersIn(result, plans) }] : []))
    .sort((a, b) => material(a.result.totals.cost - b.result.totals.cost, a.result.totals) || a.losers - b.losers);
  const [cheapest, fair] = [ranked[0], ranked.find(({ losers }) => losers === 0)];
  /** @param {string} term @param {(typeof ranked)[number]} plan */
  const pick = (term, { id, strategy, result, losers }) => {
    const saving =
      gainOverAlone(result) > 0
        ? `${percent(savedShare(result))} less than stations alone`
        : "no less than stations alone";
    const losses = losers > 0 ? `, but leaves ${count(losers, "owner")} worse off` : "";
    const equals = ranked.filter(
      (other) => other.id !== id && material(other.result.totals.cost - result.totals.cost, result.totals) === 0,
    );
    const ties =
      equals.length > 0 && ` The same cost: ${equals.map((other) => strategyTitle(other.strategy)).join(", ")}.`;
    return h(
      "div",
      "card",
      h("dt", "", term, ranked.length < wanted && ` (only ${ranked.length} of ${wanted} have a result)`),
      h("dd", "value", h("a", { href: `#/plans/${id}` }, strategyTitle(strategy))),
      h("dd", "muted", `It costs ${amount(result.totals.cost)}, ${saving}${losses}.`, ties),
    );
  };
  if (!cheapest) return undefined;
  if (cheapest === fair) return h("dl", "figures picks", pick("Cheapest, and no owner is worse off", cheapest));
  return h("dl", "figures picks", pick("Cheapest", cheapest), fair && pick("Cheapest with no owner worse off", fair));
}

/** @param {Plan[]} plans */
export function comparisonTable(plans) {
  /** @param {string} title @param {(result: Result) => number | undefined} value @param {(value: number) => string} [format] @returns {Column<Plan>} */
  const measure = (title, value, format) => numberColumn(title, ({ result }) => result && value(result), format);
  return table(
    "Strategies",
    [
      { title: "Strategy", value: ({ strategy }) => strategyTitle(strategy), cell: strategyCell },
      measure("Cost", ({ totals }) => totals.cost),
      measure("Saved against stations alone", savedShare, percent),
      measure("Work at the edge", ({ totals }) => edgeShare(totals), percent),
      measure("Owners worse off than on their own", (result) => losersIn(result, plans)),
      measure("Coalitions", ({ coalitions }) => coalitions?.filter(({ members }) => members.length > 1).length),
      measure(
        "Proven gap",
        ({ quality }) => (quality.optimal ? 0 : quality.gap),
        (gap) => (gap === 0 ? "Optimal" : percent(gap)),
      ),
      measure("Took", ({ search }) => search.solveMs, duration),
    ],
    plans,
  );
}

/** @param {Plan} plan */
function strategyCell(plan) {
  const { result } = plan;
  const unsettled = result?.stability?.converged === false;
  const cut = result?.search.stoppedBy === "STOPPED" ? "Stopped early" : unsettled && "Out of time";
  return [
    h("a", { href: `#/plans/${plan.id}` }, strategyTitle(plan.strategy)),
    " ",
    result ? cut && h("span", "badge", cut) : statusBadge(plan),
    h("small", "muted aside", STRATEGIES.find(({ value }) => value === plan.strategy)?.about),
  ];
}

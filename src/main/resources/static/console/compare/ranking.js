/** @import { Plan, Result } from "contract" */
/** @import { Column } from "../ui/table.js" */
import { edgeShare, gainOverAlone, material, ownersWorseOff } from "../api/measures.js";
import { h } from "../ui/dom.js";
import { amount, count, duration, percent, shareOf } from "../ui/format.js";
import { numberColumn, table } from "../ui/table.js";
import { planTitle, statusBadge, STRATEGIES, wayTitle } from "../ui/words.js";

/** @param {Result} result */
const savedShare = (result) => shareOf(gainOverAlone(result), result.baseline.cost);

/**
 * Only coalition strategies find what an owner of several stations could do on its own, so the others are held against
 * theirs. Without one of them, it is not known who is worse off.
 * @param {Result} result @param {Plan[]} plans
 */
function losersIn(result, plans) {
  const other = plans.find((plan) => plan.result?.coalitions)?.result;
  const known = other || result.coalitions || result.payments.length === result.baseStations.length;
  return known ? ownersWorseOff(result, other) : undefined;
}

/** The cheapest plan, and the cheapest that no owner would refuse. @param {Plan[]} plans @param {number} wanted how many there should be */
export function verdict(plans, wanted) {
  const ranked = plans
    .flatMap(({ id, strategy, result }) => (result ? [{ id, strategy, result, losers: losersIn(result, plans) }] : []))
    .sort(
      (a, b) =>
        material(a.result.totals.cost - b.result.totals.cost, a.result.totals) || (a.losers ?? 0) - (b.losers ?? 0),
    );
  const [cheapest, fair] = [ranked[0], ranked.find(({ losers }) => losers === 0)];
  /** @param {string} term @param {(typeof ranked)[number]} plan */
  const pick = (term, { id, strategy, result, losers }) => {
    const saving =
      gainOverAlone(result) > 0
        ? `${percent(savedShare(result))} less than stations alone`
        : "no less than stations alone";
    const losses = losers ? `, but leaves ${count(losers, "owner")} worse off` : "";
    const equals = ranked.filter(
      (other) => other.id !== id && material(other.result.totals.cost - result.totals.cost, result.totals) === 0,
    );
    /** @param {string} start @param {typeof ranked} group */
    const listed = (start, group) =>
      group.length > 0 && ` ${start}: ${group.map((other) => wayTitle(other)).join(", ")}.`;
    const worse = losers === 0 ? equals.filter((other) => other.losers) : [];
    const ties = [
      listed(
        "The same cost",
        equals.filter((other) => !worse.includes(other)),
      ),
      listed("The same cost, but with an owner worse off", worse),
      losers === undefined &&
        " Whether an owner would do better on its own is not known, since no plan here has coalitions.",
    ];
    return h(
      "div",
      "card",
      h("dt", "", term, ranked.length < wanted && ` (only ${ranked.length} of ${wanted} have a result)`),
      h("dd", "value", h("a", { href: `#/plans/${id}` }, wayTitle({ strategy, result }))),
      h("dd", "muted", `It costs ${amount(result.totals.cost)}, ${saving}${losses}.`, ties),
    );
  };
  if (!cheapest) return undefined;
  if (cheapest === fair)
    return h("dl", "figures headline picks", pick("Cheapest, and no owner is worse off", cheapest));
  return h(
    "dl",
    "figures headline picks",
    pick("Cheapest", cheapest),
    fair && pick("Cheapest with no owner worse off", fair),
  );
}

/** @param {Plan[]} plans @param {boolean} alike whether they are of one scenario */
export function comparisonTable(plans, alike) {
  /** @param {string} title @param {(result: Result) => number | undefined} value @param {(value: number) => string} [format] @returns {Column<Plan>} */
  const measure = (title, value, format) => numberColumn(title, ({ result }) => result && value(result), format);
  return table(
    "Strategies",
    [
      { title: "Strategy", value: wayTitle, cell: strategyCell },
      ...(alike ? [] : [{ title: "Plan", value: planTitle }]),
      measure("Cost", ({ totals }) => totals.cost),
      measure("Saved against stations alone", savedShare, percent),
      ...(plans.some(({ result }) => result?.ownersAlone && result.payments.length > 1)
        ? [
            measure(
              "Saved against owners alone",
              ({ totals, ownersAlone }) =>
                ownersAlone && shareOf(material(ownersAlone.cost - totals.cost, totals), ownersAlone.cost),
              percent,
            ),
          ]
        : []),
      measure("Work at the edge", ({ totals }) => edgeShare(totals), percent),
      ...(plans.some(({ result }) => result?.totals.lateTasks)
        ? [measure("Late tasks", ({ totals }) => totals.lateTasks)]
        : []),
      measure("Owners worse off than on their own", (result) => losersIn(result, alike ? plans : [])),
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
    h("a", { href: `#/plans/${plan.id}` }, wayTitle(plan)),
    " ",
    result ? cut && h("span", "badge", cut) : statusBadge(plan),
    h("small", "muted aside", STRATEGIES.find(({ value }) => value === plan.strategy)?.about),
  ];
}

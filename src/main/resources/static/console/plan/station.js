/** @import { BaseStation, Explanation, RoutePage, StationPlan } from "contract" */
/** @import { Visit } from "../map/explorer.js" */
import { json } from "../api/client.js";
import { isFull } from "../api/measures.js";
import { planPath } from "../api/plans.js";
import { h } from "../ui/dom.js";
import { amount, percent } from "../ui/format.js";
import { chips, facts, loaded, meter } from "../ui/parts.js";
import { changeFacts } from "./changes.js";
import { reasons, servedUsers } from "./reasons.js";

const MOST_ROUTES = 10_000;

/** @param {StationPlan} station @param {BaseStation} given the same station in the request @param {string} [coalition] */
export function stationFacts(station, given, coalition) {
  return [
    given.available === false && h("p", "muted", "Not available: it runs nothing."),
    facts([
      ["Coalition", coalition],
      ["Caches", chips(station.cached) ?? "Nothing"],
      ...changeFacts(station),
      ["Updates that wait", chips(station.deferred)],
      ["Workload", amount(station.workload)],
      ["Utility", `${amount(station.utility)} (alone: ${amount(station.baselineUtility ?? 0)})`],
    ]),
    h(
      "section",
      "",
      given.maxWorkload !== undefined &&
        meter(
          isFull(station) ? "Workload: full" : "Workload",
          `${amount(station.workload)} of ${amount(given.maxWorkload)}`,
          station.workload,
          given.maxWorkload,
        ),
      Boolean(given.headroom) &&
        h("small", "muted", `${percent(given.headroom ?? 0)} of that is headroom, which plans leave free.`),
      Boolean(station.loadPrice) &&
        h("small", "muted", `Room for one more unit of workload would save ${amount(station.loadPrice ?? 0)}.`),
      Object.entries(given.capacity ?? {}).map(([resource, limit]) => {
        const used = station.used[resource] ?? 0;
        return meter(resource, `${amount(used)} of ${amount(limit)}`, used, limit);
      }),
    ),
  ];
}

/** Whom a station serves in a plan, and why. @param {string} planId @param {string} station @param {Visit} visit */
export function stationReasons(planId, station, { signal, onServed }) {
  const query = new URLSearchParams({ baseStation: station });
  return [
    loaded("Whom it serves", signal, async () => {
      /** @type {RoutePage} */
      const page = await json(`${planPath(planId)}/routes?${query}&limit=${MOST_ROUTES}`, { signal });
      onServed([...new Set(page.routes.map(({ user }) => user))]);
      return servedUsers(station, page);
    }),
    loaded("Why these services", signal, async () => {
      /** @type {Explanation} */
      const explanation = await json(`${planPath(planId)}/explanation?${query}`, { signal });
      return reasons(explanation);
    }),
  ];
}

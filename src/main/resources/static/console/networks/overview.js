/** @import { DemandForecast } from "contract" */
/** @import { Network } from "../api/networks.js" */
import { json } from "../api/client.js";
import { withHeadroom } from "../api/measures.js";
import { getNetwork, networkPath } from "../api/networks.js";
import { getPlan, getRequest } from "../api/plans.js";
import { explorer } from "../map/explorer.js";
import { getTiles } from "../map/network-map.js";
import { summary } from "../plan/summary.js";
import { fill, h, part } from "../ui/dom.js";
import { amount, moment } from "../ui/format.js";
import { failure } from "../ui/notices.js";
import { redraw } from "../ui/place.js";
import { fleetSubject } from "./fleet.js";
import { health } from "./health.js";

const REFRESH_MS = 60_000;

/** Whether the loop is well, and what runs where. @param {Network} network @param {AbortSignal} signal */
export async function overview(network, signal) {
  const outlet = h("div", "notices");
  const [forecast, plan, tiles] = await Promise.all([
    // A station must be drained even when no forecast can be had.
    /** @type {Promise<DemandForecast>} */ (json(`${networkPath(network.name)}/forecast`, { signal })).catch(
      (error) => {
        fill(outlet, failure(error));
        return { missing: [], warnings: [] };
      },
    ),
    network.currentPlan ? currentPlan(network.currentPlan, signal) : undefined,
    getTiles(signal),
  ]);
  signal.throwIfAborted();
  const state = h("div", "stack", health(network, forecast, plan));

  // A page that is left open must not go on saying that all is well.
  const timer = setInterval(async () => {
    if (document.hidden) return;
    const now = await getNetwork(network.name, signal).catch(() => undefined);
    if (signal.aborted || document.querySelector("dialog")) return;
    if (JSON.stringify(now?.network) !== JSON.stringify(network)) redraw();
    else fill(state, health(network, forecast, plan));
  }, REFRESH_MS);
  signal.addEventListener("abort", () => clearInterval(timer));

  const settledCost = network.health?.settledCost;
  return [
    state,
    outlet,
    explorer(fleetSubject(network, forecast, plan), tiles, signal).element,
    ...(plan?.result
      ? [
          part("Current plan", [
            plan.network && `For the period from ${moment(plan.network.periodStart)}. `,
            settledCost !== undefined && `The latest settled period cost ${amount(settledCost)}. `,
            h("a", { href: `#/plans/${plan.id}` }, "See the plan in full"),
          ]),
          ...summary(plan.strategy, plan.result, network.scenario),
        ]
      : []),
  ];
}

/** Its request is large, and needed only where stations can be full. @param {string} id @param {AbortSignal} signal */
async function currentPlan(id, signal) {
  const plan = await getPlan(id, signal);
  if (!plan.result?.baseStations.some(({ utilization }) => utilization !== undefined)) return plan;
  return { ...plan, result: withHeadroom(plan.result, (await getRequest(id, signal)).scenario) };
}

/** @import { BaseStation, WhatIf } from "contract" */
/** @import { Network } from "../api/networks.js" */
import { send, text } from "../api/client.js";
import { networkPath } from "../api/networks.js";
import { follow } from "../api/plans.js";
import { h } from "../ui/dom.js";
import { amount, count, some } from "../ui/format.js";
import { caution } from "../ui/notices.js";
import { facts, loaded } from "../ui/parts.js";
import { Refusal } from "../ui/refusal.js";
import { propose } from "./change.js";

/** @typedef {{ kind: "station" | "zone", id: string, stations: BaseStation[] }} Place */

/** @param {Network} network @param {Place} place */
export async function drain(network, place) {
  const leaving = place.stations.filter(({ available }) => available !== false);
  const ids = new Set(leaving.map(({ id }) => id));
  const out = new Set([...ids, ...(network.outages ?? []).map(({ baseStation }) => baseStation)]);
  const staying = network.scenario.baseStations.filter(({ id }) => !out.has(id));
  const copies = leaving.flatMap(({ cached }) => cached ?? []);
  const kept = new Set(staying.flatMap(({ cached }) => cached ?? []));
  const lost = [...new Set(copies)].filter((service) => !kept.has(service));
  const asking = new AbortController();
  const effects = [
    h("p", "", "Traffic leaves at once, for other stations with room or for the cloud. The next plan works around it."),
    facts([
      ["Stations", some([...ids], 8)],
      ["Copies that stop", amount(copies.length)],
    ]),
    lost.length > 0 && caution(`No other station in service caches ${some(lost, 6)}.`),
    network.currentPlan && loaded("Until the next plan", asking.signal, () => price(network, [...ids], asking.signal)),
  ];
  await propose(
    {
      title: `Drain ${place.kind} ${place.id}?`,
      effects,
      action: "Drain",
      done: `Drained ${count(ids.size, "station")}. Preview the next plan to place their services elsewhere.`,
      harmful: true,
      reasoned: true,
    },
    (reason) => patch(network, place, { available: false, reason }),
  );
  asking.abort();
}

/** @param {Network} network @param {Place} place */
export function bringBack(network, place) {
  const drained = place.stations.filter(({ available }) => available === false).map(({ id }) => id);
  const effects = [
    h("p", "", "What they still cache can get traffic again, and the next plan may place services on them."),
    facts([["Stations", some(drained, 8)]]),
  ];
  const done = `Brought back ${count(drained.length, "station")}. Preview the next plan to use them.`;
  return propose(
    { title: `Bring back ${place.kind} ${place.id}?`, effects, action: "Bring back", done, reasoned: true },
    (reason) => patch(network, place, { available: true, reason }),
  );
}

/** @param {Network} network @param {Place} place @param {{ available: boolean, reason?: string }} change */
const patch = ({ name }, { kind, id }, change) =>
  send("PATCH", `${networkPath(name)}/${kind}s/${encodeURIComponent(id)}`, change);

/** What one period costs with and without these stations. @param {Network} network @param {string[]} down @param {AbortSignal} signal */
async function price({ name }, down, signal) {
  /** @type {WhatIf} */
  const started = await send("POST", `${networkPath(name)}/current/what-ifs`, { cases: [{ down }] });
  const path = `v1/what-ifs/${started.id}`;
  /** @type {Promise<WhatIf>} */
  const ended = follow(path, signal, () => {});
  const { result, error } = await ended.finally(() => text(path, { method: "DELETE" }).catch(() => {}));
  const after = result?.cases[0]?.totals;
  if (!result || !after) throw new Refusal(422, error?.errors ?? []);
  /** @param {"cost" | "cloudWorkload" | "lateTasks"} key */
  const shift = (key) => `${amount(result.base[key] ?? 0)} → ${amount(after[key] ?? 0)}`;
  return [
    facts([
      ["Cost of a period", shift("cost")],
      ["Workload in the cloud", shift("cloudWorkload")],
      ["Late tasks", Boolean(after.lateTasks) && shift("lateTasks")],
    ]),
  ];
}

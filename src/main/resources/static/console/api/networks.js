/** @import { DemandReceipt, NetworkSummary, Plan, RecordedPeriodList, Replay, ReplayRequest, StoredNetwork } from "contract" */
import { json, query, send, tagged, text } from "./client.js";
import { parseExactly } from "./plans.js";

/** @typedef {StoredNetwork & { name: string, periodSeconds: number }} Network as the service gives it */

const JSON_BODY = { "Content-Type": "application/json" };

/** @param {string} name */
export const networkPath = (name) => `v1/networks/${encodeURIComponent(name)}`;

/** Its page in the console. @param {string} name @param {string} [tab] */
export const networkAddress = (name, tab) => `#/networks/${name}${tab ? `/${tab}` : ""}`;

/** The loop records a period, and plans the next, some time after it has ended. @param {string | undefined} since @param {{ periodSeconds: number }} network */
export const isOverdue = (since, { periodSeconds }) =>
  Date.now() > Date.parse(since ?? "") + 1.5 * periodSeconds * 1000;

/** @param {string} name @param {AbortSignal} [signal] */
export async function getNetwork(name, signal) {
  const { body, tag } = await tagged(networkPath(name), { signal });
  return { network: /** @type {Network} */ (parseExactly(body)), tag };
}

/** Refused with 412 unless the network still has this tag or, without one, is new. @param {string} name @param {object} network @param {string} [tag] @returns {Promise<NetworkSummary>} */
export const putNetwork = (name, network, tag) =>
  json(networkPath(name), {
    method: "PUT",
    headers: { ...JSON_BODY, ...(tag ? { "If-Match": tag } : { "If-None-Match": "*" }) },
    body: JSON.stringify(network),
  });

/** @param {string} name */
export const deleteNetwork = (name) => text(networkPath(name), { method: "DELETE" });

/** @param {string} name @param {Blob} body in any form @param {Parameters<typeof query>[0]} [how] to read it @returns {Promise<DemandReceipt>} */
export const recordDemand = (name, body, how = {}) =>
  json(`${networkPath(name)}/demand${query(how)}`, { method: "POST", body });

/** @param {string} name @param {{ dryRun?: boolean }} [how] @returns {Promise<Plan>} */
export const planNetwork = (name, how = {}) => send("POST", `${networkPath(name)}/plans${query(how)}`, {});

/** @param {string} name @param {ReplayRequest} request @returns {Promise<Replay>} */
export const startReplay = (name, request) => send("POST", `${networkPath(name)}/replays`, request);

/** When each recorded period begins, in order. @param {string} name @param {{ from?: string, to?: string }} [range] */
export async function recordedPeriods(name, range = {}) {
  /** @type {RecordedPeriodList} */
  const { periods } = await json(`${networkPath(name)}/demand/periods${query(range)}`);
  return periods;
}

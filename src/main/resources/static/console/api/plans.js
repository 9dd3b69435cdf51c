/** @import { Plan, PlanRequest, Validation } from "contract" */
import { Refusal } from "../ui/refusal.js";
import { call, json } from "./client.js";

const JSON_BODY = { "Content-Type": "application/json" };
const RETRY_MS = 2000;

/** @param {string} id */
export const planPath = (id) => `v1/plans/${encodeURIComponent(id)}`;

/** @param {Plan} plan */
export const hasEnded = (plan) => plan.status !== "QUEUED" && plan.status !== "RUNNING";

/** @param {string} id @param {AbortSignal} signal @returns {Promise<Plan>} */
export const getPlan = (id, signal) => json(planPath(id), { signal });

/** @param {string} id */
export const stopPlan = (id) => call(`${planPath(id)}/stop`, { method: "POST", headers: { Prefer: "respond-async" } });

/** @param {string} id */
export const deletePlan = (id) => call(planPath(id), { method: "DELETE" });

/** @param {string} body @param {AbortSignal} signal @returns {Promise<Validation>} */
export const validate = (body, signal) => json("v1/validations", { method: "POST", headers: JSON_BODY, body, signal });

/** @param {PlanRequest} request @returns {Promise<Plan>} */
export function submit(request) {
  const headers = { ...JSON_BODY, Prefer: "respond-async" };
  return json("v1/plans", { method: "POST", headers, body: JSON.stringify(request) });
}

/** @param {string} id @param {AbortSignal} signal */
export async function getRequest(id, signal) {
  return parseRequest(await (await call(`${planPath(id)}/request`, { signal })).text());
}

/**
 * JavaScript would round a whole number past 2^53, such as a seed or an id. The service takes those in quotes too.
 * @param {string} text @returns {PlanRequest}
 */
export function parseRequest(text) {
  if (!/[:,[\s]-?\d{16}/.test(text)) return JSON.parse(text);
  /** @param {string} _key @param {unknown} value @param {{ source?: string }} [context] */
  const exact = (_key, value, context) => (/^-?\d{16,}$/.test(context?.source ?? "") ? context?.source : value);
  return JSON.parse(text, exact);
}

/**
 * Reports a plan's progress until it ends. A plan outlives a restart of the service, so this keeps trying.
 * @param {string} id
 * @param {AbortSignal} signal
 * @param {(plan: Plan | undefined) => void} report called with nothing while the service is away
 * @returns {Promise<Plan>} the ended plan, with its result
 */
export async function follow(id, signal, report) {
  for (;;) {
    try {
      for await (const event of events(id, signal)) {
        if (event.status) report(event);
      }
      const plan = await getPlan(id, signal);
      if (hasEnded(plan)) return plan;
    } catch (error) {
      if (signal.aborted || isFinal(error)) throw error;
      report(undefined);
    }
    await pause(RETRY_MS);
  }
}

/** Whether trying again cannot help. @param {unknown} error */
export const isFinal = (error) => error instanceof Refusal && error.status >= 400 && error.status < 500;

/** @param {number} ms */
export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/**
 * EventSource cannot send a token, so the stream is read by hand.
 * @param {string} id @param {AbortSignal} signal @returns {AsyncGenerator<Plan>}
 */
async function* events(id, signal) {
  const response = await call(`${planPath(id)}/events`, { signal });
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop() ?? "";
    for (const line of lines) {
      if (line.startsWith("data:")) yield JSON.parse(line.slice("data:".length));
    }
  }
}

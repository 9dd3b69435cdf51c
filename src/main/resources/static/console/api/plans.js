/** @import { Plan, PlanRequest, Validation } from "contract" */
import { Refusal } from "../ui/refusal.js";
import { json, send, text } from "./client.js";
import { pause } from "./outage.js";

const JSON_BODY = { "Content-Type": "application/json" };
const [FIRST_POLL_MS, LONGEST_POLL_MS] = [50, 700];

/** @param {string} id */
export const planPath = (id) => `v1/plans/${encodeURIComponent(id)}`;

/** @param {Pick<Plan, "status">} plan */
export const hasEnded = (plan) => plan.status !== "QUEUED" && plan.status !== "RUNNING";

/** @param {string} id @param {AbortSignal} signal @returns {Promise<Plan>} */
export const getPlan = (id, signal) => json(planPath(id), { signal });

/** @param {string} path of a plan, a replay or a what-if */
export const stopJob = (path) => text(`${path}/stop`, { method: "POST", headers: { Prefer: "respond-async" } });

/** @param {string} id */
export const stopPlan = (id) => stopJob(planPath(id));

/** @param {string} id */
export const deletePlan = (id) => text(planPath(id), { method: "DELETE" });

/** @param {string} body @param {AbortSignal} signal @returns {Promise<Validation>} */
export const validate = (body, signal) => json("v1/validations", { method: "POST", headers: JSON_BODY, body, signal });

/** @param {PlanRequest} request @returns {Promise<Plan>} */
export const submit = (request) => send("POST", "v1/plans", request);

/** @param {string} id @param {AbortSignal} signal */
export async function getRequest(id, signal) {
  return /** @type {PlanRequest} */ (parseExactly(await text(`${planPath(id)}/request`, { signal })));
}

/**
 * JavaScript would round a whole number past 2^53, such as a seed or an id. The service takes those in quotes too.
 * @param {string} body @returns {unknown}
 */
export function parseExactly(body) {
  if (!/[:,[\s]-?\d{16}/.test(body)) return JSON.parse(body);
  /** @param {string} _key @param {unknown} value @param {{ source?: string }} [context] */
  const exact = (_key, value, context) => (/^-?\d{16,}$/.test(context?.source ?? "") ? context?.source : value);
  return JSON.parse(body, exact);
}

/**
 * Reports a job's progress until it ends. A job outlives a restart of the service, so this keeps trying. It polls, since
 * a browser allows six connections for all its tabs together, and each event stream would hold one.
 * @template {Pick<Plan, "status">} Job
 * @param {string} path
 * @param {AbortSignal} signal
 * @param {(job: Job | undefined) => void} report called with nothing while the service is away
 * @returns {Promise<Job>} the ended job, with its result
 */
export async function follow(path, signal, report) {
  for (let wait = FIRST_POLL_MS; ; wait = Math.min(2 * wait, LONGEST_POLL_MS)) {
    await pause(wait);
    try {
      /** @type {Job} */
      const job = await json(path, { signal });
      report(job);
      if (hasEnded(job)) return job;
    } catch (error) {
      if (signal.aborted || isFinal(error)) throw error;
      report(undefined);
    }
  }
}

/** Whether trying again cannot help. @param {unknown} error */
export const isFinal = (error) =>
  error instanceof Refusal && error.status >= 400 && error.status < 500 && error.status !== 429;

/** Whether a worker lost the plan in between, so that its search began anew. @param {Plan} before @param {Plan} now */
export const wasRestarted = (before, now) =>
  before.status === "RUNNING" && (now.status === "QUEUED" || now.startedAt !== before.startedAt);

/** @import { Problem } from "contract" */
import { isOutage, NO_ANSWER, Refusal } from "../ui/refusal.js";
import { awaitRecovery, unlessHung } from "./outage.js";
import { askForToken, authorization, currentToken } from "./token.js";

const CHANGED_MEANWHILE = "The network has changed since this was shown, so nothing was done. Cancel, and try again.";

/** @template T @param {string} path @param {RequestInit} [init] @returns {Promise<T>} */
export const json = (path, init) => call(path, init, (response) => response.json());

/** @param {string} path @param {RequestInit} [init] */
export const text = (path, init) => call(path, init, (response) => response.text());

/** @param {string} path @param {RequestInit} [init] */
export const blob = (path, init) => call(path, init, (response) => response.blob());

/** @param {string} path @param {RequestInit} [init] */
export const tagged = (path, init) =>
  call(path, init, async (response) => ({ body: await response.text(), tag: response.headers.get("ETag") ?? "" }));

/** Sends JSON. A job is started, not waited for. @template T @param {string} method @param {string} path @param {object} body @param {Record<string, string>} [conditions] @returns {Promise<T>} */
export function send(method, path, body, conditions) {
  const headers = { "Content-Type": "application/json", Prefer: "respond-async", ...conditions };
  return json(path, { method, headers, body: JSON.stringify(body) });
}

/** Leaves out what is not given. @param {Record<string, string | number | boolean | undefined>} parameters */
export const query = (parameters) =>
  `?${new URLSearchParams(Object.entries(parameters).flatMap(([name, value]) => (value === undefined || value === "" ? [] : [[name, `${value}`]])))}`;

/**
 * Calls the API, and asks for a token for as long as the service wants one. Paths are relative, so the console works
 * under any prefix.
 * @template T @param {string} path @param {RequestInit | undefined} init @param {(response: Response) => Promise<T>} read
 * @returns {Promise<T>}
 */
async function call(path, init, read) {
  for (;;) {
    const token = currentToken();
    try {
      return await unlessHung(async (hung) => {
        const signal = init?.signal ? AbortSignal.any([init.signal, hung]) : hung;
        const response = await fetch(path, { ...init, headers: { ...init?.headers, ...authorization() }, signal });
        if (!response.ok) throw await refusalIn(response);
        return read(response);
      });
    } catch (error) {
      if (init?.signal?.aborted) throw error;
      const refusal = error instanceof Refusal ? error : NO_ANSWER;
      if (isOutage(refusal)) awaitRecovery();
      if (refusal.status !== 401) throw refusal;
      if (currentToken() === token && !(await askForToken(token ? refusal.message : undefined))) {
        throw new Refusal(401, [{ pointer: "", message: "This service needs an API key or access token." }]);
      }
    }
  }
}

/** @param {Response} response */
async function refusalIn(response) {
  // A proxy's errors are not problem documents.
  /** @type {Partial<Problem> | null} */
  const problem = await response.json().catch(() => null);
  if (response.status === 412) return new Refusal(412, [{ pointer: "", message: CHANGED_MEANWHILE }]);
  const message = problem?.detail ?? `The service answered with status ${response.status}.`;
  return new Refusal(response.status, problem?.errors?.length ? problem.errors : [{ pointer: "", message }]);
}

/** @import { Problem } from "contract" */
import { Refusal } from "../ui/refusal.js";
import { askForToken, currentToken } from "./token.js";

/**
 * Calls the API, and asks for a token for as long as the service wants one. Paths are relative, so the console works
 * under any prefix.
 * @param {string} path @param {RequestInit} [init] @returns {Promise<Response>}
 */
export async function call(path, init = {}) {
  for (;;) {
    const token = currentToken();
    const headers = new Headers(init.headers);
    if (token) headers.set("Authorization", `Bearer ${token}`);
    const response = await fetch(path, { ...init, headers }).catch((error) => {
      if (init.signal?.aborted) throw error;
      throw new Refusal(0, [{ pointer: "", message: "The service does not answer. Check that it is running." }]);
    });
    if (response.ok) return response;
    const refusal = await refusalIn(response);
    if (response.status !== 401) throw refusal;
    if (currentToken() === token && !(await askForToken(token ? refusal.message : undefined))) {
      throw new Refusal(401, [{ pointer: "", message: "This service needs an API key or access token." }]);
    }
  }
}

/** @template T @param {string} path @param {RequestInit} [init] @returns {Promise<T>} */
export async function json(path, init) {
  return (await call(path, init)).json();
}

/** @param {Response} response */
async function refusalIn(response) {
  // A proxy's errors are not problem documents.
  /** @type {Partial<Problem> | null} */
  const problem = await response.json().catch(() => null);
  const message = problem?.detail ?? `The service answered with status ${response.status}.`;
  return new Refusal(response.status, problem?.errors?.length ? problem.errors : [{ pointer: "", message }]);
}

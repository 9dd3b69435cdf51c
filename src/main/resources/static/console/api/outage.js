import { announceRecovery } from "../ui/refusal.js";
import { authorization } from "./token.js";

/** A call that takes longer than this has the service checked for signs of life. */
const SLOW_MS = 3000;
/** A busy service is slow too, and its calls must not be given up. */
const PROBE_MS = 15_000;
const RETRY_MS = 2000;

/** @type {Promise<number> | undefined} */
let probing;
let waiting = false;

/** @param {number} ms */
export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** The status of a cheap call, or 0 if none comes. Calls that wait together share one. */
function probe() {
  probing ??= fetch("v1/plans?limit=1", { headers: authorization(), signal: AbortSignal.timeout(PROBE_MS) })
    .then(
      async (response) => (await response.text(), response.status),
      () => 0,
    )
    .catch(() => 0)
    .finally(() => (probing = undefined));
  return probing;
}

/**
 * Gives up on a call once the service has stopped answering. A plain time limit would also cut off a large upload.
 * @template T @param {(hung: AbortSignal) => Promise<T>} work
 */
export async function unlessHung(work) {
  const hung = new AbortController();
  const watch = setInterval(async () => (await probe()) === 0 && hung.abort(), SLOW_MS);
  try {
    return await work(hung.signal);
  } finally {
    clearInterval(watch);
  }
}

/** Keeps trying until the service is back, and then tells the page. */
export async function awaitRecovery() {
  if (waiting) return;
  waiting = true;
  for (let status = 0; status === 0 || status >= 500; status = await probe()) await pause(RETRY_MS);
  waiting = false;
  announceRecovery();
}

/** @import { Plan, PlanRequest } from "contract" */
import { STRATEGIES } from "../ui/words.js";
import { deletePlan, submit } from "./plans.js";

/**
 * Plans one request under every strategy, and opens the comparison. Its address holds the plans' ids.
 * @param {PlanRequest} request @param {Plan} [planned] a plan of this request, which need not be made again
 */
export async function startComparison(request, planned) {
  const kept = planned?.result?.search.stoppedBy === "STOPPED" ? undefined : planned;
  /** @type {string[]} */
  const ids = [];
  try {
    for (const { value: strategy } of STRATEGIES) {
      ids.push(kept?.strategy === strategy ? kept.id : (await submit({ ...request, strategy })).id);
    }
  } catch (error) {
    // Half a comparison would only fill the queue.
    await Promise.allSettled(ids.filter((id) => id !== kept?.id).map(deletePlan));
    throw error;
  }
  location.hash = `#/compare/${ids.join(",")}`;
}

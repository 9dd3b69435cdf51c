/** @import { Fault } from "contract" */

/** A problem document, or with status 0 a service that did not answer. */
export class Refusal extends Error {
  /** @param {number} status @param {Fault[]} faults */
  constructor(status, faults) {
    super(faults[0]?.message);
    this.status = status;
    this.faults = faults;
  }
}

/** @param {unknown} error @returns {Fault[]} */
export function faultsOf(error) {
  if (error instanceof Refusal) return error.faults;
  return [{ pointer: "", message: error instanceof Error ? error.message : String(error) }];
}

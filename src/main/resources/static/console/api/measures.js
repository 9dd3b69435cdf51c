/** @import { Result, Scenario, StationPlan, Totals } from "contract" */
import { shareOf } from "../ui/format.js";

/** Differences within the model's tolerance are rounding. @param {number} difference @param {Totals} totals */
export function material(difference, { benefit, allCloudCost }) {
  return Math.abs(difference) <= 1e-9 * (benefit + allCloudCost) ? 0 : difference;
}

/** @param {Result} result */
export const gainOverAlone = ({ totals, baseline }) => material(baseline.cost - totals.cost, totals);

/** @param {Scenario} scenario */
export const hasFleetRules = ({ replicas, maxFetchOutlay }) =>
  Boolean(replicas?.length) || maxFetchOutlay !== undefined;

/** Whether it runs all that the plan may give it. @param {Pick<StationPlan, "utilization"> & { headroom?: number }} station */
export const isFull = ({ utilization = 0, headroom = 0 }) => utilization > 0 && utilization >= 1 - headroom - 1e-6;

/** A result whose stations know the share of their limit that was kept free. @param {Result} result @param {Scenario} scenario of its request */
export const withHeadroom = (result, scenario) => ({
  ...result,
  baseStations: result.baseStations.map((station, index) => ({
    ...station,
    headroom: scenario.baseStations[index]?.headroom,
  })),
});

/** @param {Totals} totals */
export const edgeShare = ({ edgeWorkload, cloudWorkload }) => shareOf(edgeWorkload, edgeWorkload + cloudWorkload);

/**
 * Each owner's payment, with what it would have alone: its stand-alone utility where the strategy gives one, and
 * otherwise the sum for its stations when each works alone.
 * @param {Result} result
 * @param {Result} [other] a plan of the same scenario, to borrow stand-alone utilities from
 */
export function accounts({ baseStations, payments, totals }, other) {
  const borrowed = new Map(other?.payments.map(({ owner, standaloneUtility }) => [owner, standaloneUtility]));
  /** @type {Map<string, number>} */
  const sums = new Map();
  for (const { owner, baselineUtility = 0 } of baseStations) sums.set(owner, (sums.get(owner) ?? 0) + baselineUtility);
  return payments.map((payment) => {
    const alone = payment.standaloneUtility ?? borrowed.get(payment.owner) ?? sums.get(payment.owner) ?? 0;
    return { ...payment, alone, gain: material(payment.finalUtility - alone, totals) };
  });
}

/** @typedef {ReturnType<typeof accounts>[number]} Account */

/** @param {Result} result @param {Result} [other] */
export const ownersWorseOff = (result, other) => accounts(result, other).filter(({ gain }) => gain < 0).length;

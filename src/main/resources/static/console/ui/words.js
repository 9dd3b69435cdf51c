/** @import { Method, Plan, ReplicaRule } from "contract" */
import { h } from "./dom.js";

/** @typedef {Plan["strategy"]} Strategy */

/** @type {{ value: Strategy, title: string, about: string }[]} */
export const STRATEGIES = [
  { value: "NON_COLLABORATIVE", title: "Stations alone", about: "Each station caches for its own users only." },
  { value: "COOPERATIVE", title: "Full cooperation", about: "One plan for all, even if some owners lose by it." },
  { value: "COALITION_PLAIN", title: "Plain coalitions", about: "Owners team up only where none of them loses." },
  {
    value: "COALITION_INCENTIVIZED",
    title: "Coalitions with payments",
    about: "Owners team up, and share the gain in proportion.",
  },
  {
    value: "COALITION_CORE",
    title: "Stable sharing",
    about: "All neighbours team up, paid so that leaving gains little.",
  },
];

/** @param {Strategy} strategy */
export const strategyTitle = (strategy) => STRATEGIES.find(({ value }) => value === strategy)?.title ?? strategy;

/** @type {Record<Method, string>} */
export const METHODS = { AUTO: "Automatic", CPGS: "CPGS", SEQUENTIAL_GIBBS: "Sequential Gibbs" };

/** Its strategy, and its method if that is one of the paper's. @param {Pick<Plan, "strategy" | "result">} plan */
export function wayTitle({ strategy, result }) {
  const method = result?.search.method ?? "AUTO";
  return strategyTitle(strategy) + (method === "AUTO" ? "" : `, ${METHODS[method]}`);
}

/** @type {Record<Plan["status"], string>} */
export const STATUSES = {
  QUEUED: "Waiting",
  RUNNING: "Running",
  SUCCEEDED: "Done",
  FAILED: "Failed",
  CANCELLED: "Cancelled",
};

/** @param {Plan} plan */
export const statusBadge = ({ status }) => h("span", `badge ${status.toLowerCase()}`, STATUSES[status]);

/** @param {Plan} plan */
export const planTitle = (plan) => plan.name || plan.network?.name || `Plan ${plan.id.slice(0, 8)}`;

const PHASES = new Map([
  ["COMPILING", "Working out who reaches which station"],
  ["BASELINE", "Planning each station alone"],
  ["LOOK_AHEAD", "Planning for the coming day"],
  ["SEARCH", "Searching for a cheaper plan"],
  ["COALITIONS", "Forming coalitions"],
  ["FINISHING", "Settling the accounts"],
]);

/** @param {Plan} plan */
export function activity(plan) {
  if (plan.status === "QUEUED") return "Waiting for a free worker";
  return PHASES.get(plan.progress?.phase ?? "") ?? "Working";
}

/** Where a rule on copies holds. @param {Pick<ReplicaRule, "per" | "survives">} rule */
export const ruleScope = ({ per, survives }) =>
  (per ? `for each ${per.toLowerCase()}` : "in all") +
  (survives ? `, whichever ${survives.toLowerCase()} is lost` : "");

/** @param {ReplicaRule} rule */
export function ruleInWords(rule) {
  const bounds = [rule.min && `at least ${rule.min}`, rule.max !== undefined && `at most ${rule.max}`].filter(Boolean);
  const among = rule.baseStations ? `, among ${rule.baseStations.length} of the stations` : "";
  return `${rule.service}: ${bounds.join(" and ") || "any number"} ${ruleScope(rule)}${among}`;
}

/** @import { Scenario } from "contract" */
import { h } from "../ui/dom.js";
import { field } from "../ui/fields.js";
import { answersFor } from "../ui/notices.js";
import { numberIn, numberInput } from "../ui/numbers.js";

/** The optional limits and costs of a real fleet. A blank is none. @param {() => void} onChange */
export function limitsForm(onChange) {
  const fields = h("div", "fields");
  /** @param {string} name @param {string} label @param {string} pointer @param {string} blank @param {string} [hint] */
  function limit(name, label, pointer, blank, hint) {
    const input = Object.assign(numberInput(name, undefined, blank), { oninput: onChange });
    fields.append(answersFor(field(label, input, hint), pointer));
    return () => numberIn(input);
  }
  const maxWorkload = limit(
    "maxWorkload",
    "Most workload",
    "/defaults/baseStations/maxWorkload",
    "No limit",
    "That a station runs in a period.",
  );
  const cloudLatency = limit(
    "cloudLatency",
    "Latency to the cloud",
    "/defaults/cloud/latencyMs",
    "Unknown",
    "In milliseconds.",
  );
  const maxLatency = limit(
    "maxLatencyMs",
    "Latency limit",
    "/defaults/services/maxLatencyMs",
    "No limit",
    "In milliseconds. Slower tasks are late.",
  );
  const lateCost = limit("lateCost", "Cost of a late task", "/defaults/services/lateCost", "");
  const latencyCost = limit(
    "latencyCost",
    "Cost of a millisecond",
    "/defaults/services/latencyCost",
    "0",
    "For each task.",
  );
  const holdCost = limit("holdCost", "Cost of keeping a copy", "/defaults/services/holdCost", "0", "In each period.");
  const fetchCost = limit("fetchCost", "Cost of fetching", "/defaults/services/fetchCost", "0", "For each new copy.");
  const budget = limit(
    "maxFetchOutlay",
    "Budget for fetching",
    "/defaults/maxFetchOutlay",
    "No limit",
    "Only for Full cooperation.",
  );
  const copies = limit(
    "minCopies",
    "Fewest copies",
    "/scenario/replicas",
    "0",
    "Of each service. Only for Full cooperation.",
  );
  return {
    element: h("details", "", h("summary", "", "Limits on load, latency and copies"), fields),
    maxWorkload,
    cloudLatency,
    budget,
    services: () => ({
      maxLatencyMs: maxLatency(),
      lateCost: lateCost(),
      latencyCost: latencyCost(),
      holdCost: holdCost(),
      fetchCost: fetchCost(),
    }),

    /** The services are known only once their file is read. @param {Scenario} scenario @returns {Scenario} */
    withReplicas(scenario) {
      const min = copies();
      return min ? { ...scenario, replicas: scenario.services.map(({ id }) => ({ service: id, min })) } : scenario;
    },
  };
}

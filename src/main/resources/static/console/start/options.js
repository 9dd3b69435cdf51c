/** @import { PlanRequest, Strategy } from "contract" */
import { h } from "../ui/dom.js";
import { field, numberIn, numberInput, radios } from "../ui/fields.js";
import { STRATEGIES } from "../ui/words.js";

/** The part of a request that is not its scenario. */
export function planOptions() {
  /** @type {Strategy} */
  let strategy = "COOPERATIVE";
  const strategies = radios(
    { name: "strategy", legend: "Strategy", look: "choices", value: strategy },
    STRATEGIES,
    (value) => (strategy = value),
  );
  const name = h("input", { name: "name", placeholder: "Optional", autocomplete: "off" });
  const seconds = Object.assign(numberInput("timeLimit", undefined, "Automatic"), { min: "0.001", max: "3600" });
  const element = h(
    "form",
    { className: "stack", onsubmit: (event) => event.preventDefault() },
    strategies,
    h("div", "fields", field("Name", name), field("Time limit (seconds)", seconds)),
  );
  /** @type {{ name?: string, strategy?: string, timeLimitMs?: number }} */
  let adopted = {};

  return {
    element,

    /** Takes over what a request newly says, and keeps the user's choices otherwise. @param {PlanRequest} request */
    adopt(request) {
      const now = {
        name: request.name,
        strategy: request.strategy?.toUpperCase(),
        timeLimitMs: request.options?.timeLimitMs,
      };
      if (now.name !== adopted.name && name.value === `${adopted.name ?? ""}`) name.value = now.name ?? "";
      if (now.timeLimitMs !== adopted.timeLimitMs) seconds.value = now.timeLimitMs ? `${now.timeLimitMs / 1000}` : "";
      if (now.strategy !== adopted.strategy)
        [...strategies.querySelectorAll("input")].find(({ value }) => value === now.strategy)?.click();
      adopted = now;
    },

    /** @param {PlanRequest} request @returns {PlanRequest} */
    apply(request) {
      const limit = numberIn(seconds);
      const timeLimitMs = limit && Math.round(limit * 1000);
      // The charts of the search need its trace.
      return {
        ...request,
        strategy,
        name: name.value.trim() || undefined,
        options: { ...request.options, timeLimitMs, trace: true },
      };
    },
  };
}

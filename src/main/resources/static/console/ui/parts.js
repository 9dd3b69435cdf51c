/** @import { Child } from "./dom.js" */
import { busy, fill, h } from "./dom.js";
import { shareOf } from "./format.js";
import { failure } from "./notices.js";
import { afterOutage } from "./refusal.js";

/** @param {string} term @param {string} value @param {Child} meaning @param {"well" | "unwell"} [state] */
export function figure(term, value, meaning, state) {
  return h("div", `card ${state ?? ""}`, h("dt", "", term), h("dd", "value", value), h("dd", "muted", meaning));
}

/** Those without a value are left out. @param {[string, Child][]} pairs */
export function facts(pairs) {
  return h(
    "dl",
    "facts",
    pairs.flatMap(([term, value]) => (value ? [h("dt", "muted", term), h("dd", "", value)] : [])),
  );
}

/** @param {Child} label @param {string} text @param {number} value @param {number} most */
export function meter(label, text, value, most) {
  const bar = h("progress", { value: shareOf(value, most), ariaHidden: "true" });
  return h("div", "meter", h("span", "", label), h("span", "numeric muted", text), bar);
}

/** @param {string[] | null | undefined} ids */
export function chips(ids, kind = "") {
  return ids?.length
    ? h(
        "div",
        "chips",
        ids.map((id) => h("span", `chip ${kind}`, id)),
      )
    : undefined;
}

/** @param {string} label @param {() => unknown} onclick */
export const link = (label, onclick) => h("button", { type: "button", className: "link", onclick }, label);

/** A part that loads by itself, so that its failure leaves the rest. @param {string} title @param {AbortSignal} signal @param {() => Promise<Child[]>} load */
export function loaded(title, signal, load) {
  const heading = title && h("h3", "", title);
  const section = h("section", "stack");
  async function attempt() {
    fill(section, heading, busy("Loading"));
    try {
      fill(section, heading, await load());
    } catch (error) {
      if (signal.aborted) return;
      const retry = link("Try again", attempt);
      fill(section, heading, failure(error), retry);
      afterOutage(error, () => retry.isConnected && attempt(), signal);
    }
  }
  attempt();
  return section;
}

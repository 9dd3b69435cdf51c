/** @import { Replay } from "contract" */
/** @import { Child } from "../ui/dom.js" */
import { follow, stopJob } from "../api/plans.js";
import { fill, h } from "../ui/dom.js";
import { actionButton, failure, notices } from "../ui/notices.js";
import { afterOutage } from "../ui/refusal.js";

/**
 * The place of one replay or what-if at a time: its progress, and then what came of it.
 * @template {Pick<Replay, "status" | "progress" | "error">} Job
 * @param {string} doing @param {(job: Job, signal: AbortSignal) => Child[] | undefined} present nothing if it has no result
 * @param {AbortSignal} signal
 */
export function jobPlace(doing, present, signal) {
  const element = h("div", "stack");
  let showing = new AbortController();

  /** @param {string} path */
  async function show(path) {
    showing.abort();
    showing = new AbortController();
    const current = AbortSignal.any([signal, showing.signal]);
    const state = h("h3", { className: "busy", role: "status" }, "Loading");
    const bar = h("progress", { value: 0, ariaLabel: "Progress" });
    const outlet = h("div", "notices");
    fill(
      element,
      h(
        "div",
        "card",
        state,
        bar,
        actionButton("Stop", outlet, () => stopJob(path)),
        outlet,
      ),
    );
    try {
      const job = await follow(path, current, (/** @type {Job | undefined} */ now) => {
        const text = !now
          ? "The service does not answer. Trying again"
          : now.status === "QUEUED"
            ? "Waiting for a free worker"
            : doing;
        if (state.textContent !== text) state.textContent = text;
        bar.value = now?.progress?.fraction ?? bar.value;
      });
      fill(
        element,
        present(job, current) ??
          (job.error ? notices("error", job.error.errors) : h("p", "muted", "It was stopped before it began.")),
      );
    } catch (error) {
      if (current.aborted) return;
      fill(element, failure(error));
      afterOutage(error, () => show(path), current);
    }
  }

  return { element, show };
}

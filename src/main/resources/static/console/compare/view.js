/** @import { Plan } from "contract" */
import { getPlan, hasEnded, isFinal, pause, stopPlan } from "../api/plans.js";
import { chartGrid } from "../charts/chart.js";
import { costChart, workloadChart } from "../charts/totals.js";
import { busy, card, fill, h, heading } from "../ui/dom.js";
import { actionButton, failure } from "../ui/notices.js";
import { activity, STATUSES, strategyTitle } from "../ui/words.js";
import { comparisonTable, verdict } from "./ranking.js";

const POLL_MS = 500;

/** @param {HTMLElement} page @param {AbortSignal} signal @param {string} ids */
export async function show(page, signal, ids) {
  fill(page, busy("Loading the plans"));
  const first = await Promise.all(ids.split(",").map((id) => getPlan(id, signal)));
  const name = first[0]?.name;
  const title = heading(
    name ? `Strategies for ${name}` : "Strategies compared",
    "One scenario, planned in every way. Open a strategy to see its map.",
  );
  const plans = first.every(hasEnded) ? first : await watch(page, title, first, signal);
  const rows = plans.flatMap(({ strategy, result }) =>
    result ? [{ name: strategyTitle(strategy), totals: result.totals }] : [],
  );
  const costs = rows.map((row) => ({ name: row.name, cost: row.totals.cost, planned: true }));
  const cloud = { name: "All in the cloud", cost: rows[0]?.totals.allCloudCost ?? 0 };
  fill(
    page,
    title,
    verdict(plans),
    card(
      "Side by side",
      "An owner is worse off if its own stations would do better by themselves. The gap is the share of the possible saving that may be missing.",
      comparisonTable(plans),
    ),
    rows.length > 0 && chartGrid([costChart([cloud, ...costs]), workloadChart(rows)], signal),
  );
}

/**
 * Polls, because five event streams would take nearly all the connections that a browser allows.
 * @param {HTMLElement} page @param {HTMLElement} title @param {Plan[]} plans @param {AbortSignal} signal
 */
async function watch(page, title, plans, signal) {
  const rows = plans.map((plan) => ({
    plan,
    state: h("span", "muted"),
    bar: h("progress", { ariaLabel: strategyTitle(plan.strategy) }),
  }));
  const [outlet, away] = [h("div", "notices"), h("div", "notices")];
  const stopAll = () => Promise.all(rows.filter(({ plan }) => !hasEnded(plan)).map(({ plan }) => stopPlan(plan.id)));
  fill(
    page,
    title,
    h(
      "section",
      "card progress",
      h("h2", { className: "busy", role: "status" }, "Planning"),
      rows.map(({ plan, state, bar }) =>
        h("div", "meter", h("a", { href: `#/plans/${plan.id}` }, strategyTitle(plan.strategy)), state, bar),
      ),
      actionButton("Stop all", outlet, stopAll),
      h("small", "muted", "A running plan then keeps its best so far, and a waiting one is cancelled."),
      outlet,
      away,
    ),
  );
  while (!rows.every(({ plan }) => hasEnded(plan))) {
    for (const { plan, state, bar } of rows) {
      state.textContent = hasEnded(plan) ? STATUSES[plan.status] : activity(plan);
      bar.value = hasEnded(plan) ? 1 : (plan.progress?.fraction ?? 0);
    }
    await pause(POLL_MS);
    try {
      for (const row of rows) row.plan = hasEnded(row.plan) ? row.plan : await getPlan(row.plan.id, signal);
      fill(away);
    } catch (error) {
      if (signal.aborted || isFinal(error)) throw error;
      fill(away, failure(error));
    }
  }
  return rows.map(({ plan }) => plan);
}

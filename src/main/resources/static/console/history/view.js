/** @import { Plan, PlanPage } from "contract" */
/** @import { Column } from "../ui/table.js" */
import { json } from "../api/client.js";
import { comparisonOf } from "../api/comparison.js";
import { deletePlan } from "../api/plans.js";
import { confirmed } from "../ui/dialog.js";
import { busy, fill, h, heading } from "../ui/dom.js";
import { field, select } from "../ui/fields.js";
import { duration, moment } from "../ui/format.js";
import { actionButton, failure } from "../ui/notices.js";
import { numberColumn, table } from "../ui/table.js";
import { planTitle, statusBadge, STATUSES, strategyTitle } from "../ui/words.js";

const PAGE = "200";

/** @param {HTMLElement} page @param {AbortSignal} signal */
export async function show(page, signal) {
  /** @type {Plan[]} */
  let plans = [];
  /** @type {string | undefined} */
  let cursor;
  const outlet = h("div", "notices");
  const list = h("section", "card", busy("Loading plans"));
  const status = select("status", [["", "Any"], ...Object.entries(STATUSES)]);
  status.onchange = () => load().catch((error) => fill(outlet, failure(error)));

  /** @param {string} [after] */
  async function load(after) {
    const wanted = status.value;
    const query = new URLSearchParams({
      limit: PAGE,
      ...(wanted && { status: wanted }),
      ...(after && { cursor: after }),
    });
    /** @type {PlanPage} */
    const answer = await json(`v1/plans?${query}`, { signal });
    if (status.value !== wanted) return;
    plans = after ? [...plans, ...answer.plans] : answer.plans;
    cursor = answer.nextCursor;
    draw();
  }

  /** @param {Plan} plan */
  async function remove(plan) {
    const text = `${planTitle(plan)} (${strategyTitle(plan.strategy)}) and its request will be gone for good.`;
    if (!(await confirmed("Delete this plan?", text, "Delete"))) return;
    await deletePlan(plan.id);
    plans = plans.filter((other) => other !== plan);
    draw();
    /** @type {HTMLElement | null} */ (list.querySelector(".scroll, a"))?.focus();
  }

  function draw() {
    const columns = planColumns((plan) => actionButton("Delete", outlet, () => remove(plan), "link"));
    const empty = h(
      "p",
      "empty",
      status.value ? "No plan has this status. " : "No plans yet. ",
      h("a", { href: "#/" }, "Make one"),
    );
    fill(
      list,
      plans.length ? table("Plans", columns, plans, { pageSize: 25 }) : empty,
      cursor && actionButton("Load older plans", outlet, () => load(cursor)),
    );
  }

  fill(page, heading("History", "Your plans, newest first.", field("Status", status)), outlet, list);
  await load();
}

/** @param {(plan: Plan) => HTMLElement} deleteButton @returns {Column<Plan>[]} */
function planColumns(deleteButton) {
  return [
    { title: "Plan", value: planTitle, cell: (plan) => h("a", { href: `#/plans/${plan.id}` }, planTitle(plan)) },
    { title: "Strategy", value: (plan) => strategyTitle(plan.strategy) },
    { title: "Status", value: (plan) => STATUSES[plan.status], cell: statusBadge },
    { ...numberColumn("Created", (plan) => Date.parse(plan.createdAt)), cell: (plan) => moment(plan.createdAt) },
    numberColumn("Took", runTime, duration),
    { title: "Comparison", value: () => undefined, cell: comparisonLink, unsortable: true },
    { title: "Action", value: () => undefined, cell: deleteButton, numeric: true, unsortable: true },
  ];
}

/** @param {Plan} plan */
function comparisonLink({ id }) {
  const href = comparisonOf(id);
  return href && h("a", { href }, "Side by side");
}

/** @param {Plan} plan */
function runTime({ startedAt, finishedAt }) {
  return startedAt && finishedAt ? Date.parse(finishedAt) - Date.parse(startedAt) : undefined;
}

/** @import { Plan } from "contract" */
/** @import { Column } from "../ui/table.js" */
import { comparisonOf } from "../api/comparison.js";
import { pause } from "../api/outage.js";
import { deletePlan } from "../api/plans.js";
import { confirmed } from "../ui/dialog.js";
import { busy, fill, h, heading } from "../ui/dom.js";
import { field, select } from "../ui/fields.js";
import { duration, moment } from "../ui/format.js";
import { actionButton, failure } from "../ui/notices.js";
import { remembered } from "../ui/place.js";
import { faultsOf, isGone, Refusal } from "../ui/refusal.js";
import { liveTable, numberColumn } from "../ui/table.js";
import { planTitle, statusBadge, STATUSES, strategyTitle } from "../ui/words.js";
import { planListing } from "./listing.js";

const POLL_MS = 2000;

/** @param {HTMLElement} page @param {AbortSignal} signal */
export async function show(page, signal) {
  const kept = remembered("history", { listing: planListing("") });
  const [outlet, olderOutlet] = [h("div", "notices"), h("div", "notices")];
  const status = select("status", [["", "Any"], ...Object.entries(STATUSES)]);
  status.value = kept.listing.status;
  status.onchange = () => {
    kept.listing = planListing(status.value);
    draw();
    refresh();
  };
  const columns = planColumns((plan) => h("button", { className: "link", onclick: () => remove(plan) }, "Delete"));
  const table = liveTable("Plans", columns, kept.listing.plans(), {
    pageSize: 25,
    remember: true,
    isPartial: () => kept.listing.hasOlder(),
    onSearch: () => kept.listing.hasOlder() && !refreshing && refresh(),
  });
  const empty = h("p", "empty");
  const older = actionButton("Load older plans", olderOutlet, () => kept.listing.loadOlder(signal).then(draw));
  const list = h("section", "card", empty, table.element, older, olderOutlet);
  let [drawn, told, refreshing] = ["", "", false];

  function draw() {
    const { listing } = kept;
    const plans = listing.plans();
    // Drawing anew would swallow a click that is under way.
    const now = JSON.stringify([
      listing.status,
      listing.isLoaded(),
      listing.hasOlder(),
      plans.map((plan) => plan.id + plan.status),
    ]);
    if (now === drawn) return;
    drawn = now;
    table.update(plans, ({ id }) => id);
    [table.element.hidden, empty.hidden, older.hidden] = [plans.length === 0, plans.length > 0, !listing.hasOlder()];
    const none = [listing.status ? "No plan has this status. " : "No plans yet. ", h("a", { href: "#/" }, "Make one")];
    fill(empty, listing.isLoaded() ? none : busy("Loading plans"));
  }

  /** A search is of all plans, so it loads the older ones. @returns {Promise<boolean>} whether to go on trying */
  async function refresh() {
    refreshing = true;
    try {
      await kept.listing.refresh(signal);
      for (draw(); table.isSearched() && kept.listing.hasOlder(); draw()) await kept.listing.loadOlder(signal);
      told = "";
      fill(outlet);
      return true;
    } catch (error) {
      const faults = JSON.stringify(faultsOf(error));
      if (faults !== told || !outlet.firstChild) fill(outlet, failure(error));
      told = faults;
      // Each try would ask for a token again.
      return !(error instanceof Refusal && error.status === 401);
    } finally {
      refreshing = false;
    }
  }

  async function keepFresh() {
    do await pause(POLL_MS);
    while (!signal.aborted && (document.hidden || (await refresh())));
  }

  /** @param {Plan} plan */
  async function remove(plan) {
    const text = `${planTitle(plan)} (${strategyTitle(plan.strategy)}) and its request will be gone for good.${plan.network ? " A network's current plan cannot be deleted." : ""}`;
    const work = () => deletePlan(plan.id).catch((error) => isGone(error) || Promise.reject(error));
    if (!(await confirmed("Delete this plan?", [h("p", "", text)], "Delete", work))) return;
    await kept.listing.forget(plan.id);
    draw();
    /** @type {HTMLElement | null} */ (
      list.querySelector(".table:not([hidden]) .scroll, .empty:not([hidden]) a")
    )?.focus({ preventScroll: true });
  }

  fill(page, heading("History", "Your plans, newest first.", field("Status", status)), outlet, list);
  draw();
  const first = refresh();
  first.then((goOn) => (goOn ? keepFresh() : undefined));
  if (!kept.listing.isLoaded()) await first;
}

/** @param {(plan: Plan) => HTMLElement} deleteButton @returns {Column<Plan>[]} */
function planColumns(deleteButton) {
  return [
    {
      title: "Plan",
      value: planTitle,
      cell: (plan) => [
        h("a", { href: `#/plans/${plan.id}` }, planTitle(plan)),
        plan.network && h("small", "muted", `For ${moment(plan.network.periodStart)}`),
      ],
    },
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

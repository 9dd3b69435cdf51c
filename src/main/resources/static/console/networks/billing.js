/** @import { Statement, Plan } from "contract" */
/** @import { Network } from "../api/networks.js" */
import { blob, json, query, send } from "../api/client.js";
import { networkPath } from "../api/networks.js";
import { follow, planPath } from "../api/plans.js";
import { transferColumns } from "../plan/tables.js";
import { BYTE_ORDER_MARK } from "../ui/csv.js";
import { card, fill, h, part, save } from "../ui/dom.js";
import { select } from "../ui/fields.js";
import { amount, count, moment, money, span } from "../ui/format.js";
import { actionButton, caution, notices } from "../ui/notices.js";
import { figure } from "../ui/parts.js";
import { inAddress, putInAddress, redraw } from "../ui/place.js";
import { Refusal } from "../ui/refusal.js";
import { columnIfAny, numberColumn, table } from "../ui/table.js";
import { propose } from "./change.js";
import { monthsBetween } from "./months.js";

/** A month's statement. @param {Network} network @param {AbortSignal} signal */
export async function billing(network, signal) {
  const { name, history, timeZone = "UTC" } = network;
  const months = history ? monthsBetween(Date.parse(history.from), Date.parse(history.to), timeZone) : [];
  const month = months.find(({ id }) => id === inAddress("month")) ?? months[0];
  if (!month)
    return [card("Billing", "", h("p", "empty", "A period is billed on its recorded demand. Record some first."))];
  const choice = select(
    "month",
    months.map(({ id, title }) => [id, title]),
  );
  Object.assign(choice, { value: month.id, ariaLabel: "Month" });
  choice.onchange = () => {
    putInAddress("month", choice.value);
    redraw();
  };
  const path = `${networkPath(name)}/statement${query({ from: month.from, to: month.to })}`;
  /** @type {Statement} */
  const statement = await json(path, { signal });
  const { periods } = statement;
  const [unsettled, outdated] = [statement.unsettled ?? [], statement.outdated ?? []];
  const billable = unsettled.filter((start) => Date.parse(start) >= Date.parse(statement.billableFrom ?? ""));
  const unrecorded = statement.unrecorded ?? [];
  const outlet = h("div", "notices");
  const download = async () => {
    const csv = await blob(path, { headers: { Accept: "text/csv, application/problem+json" } });
    save(new Blob([BYTE_ORDER_MARK, csv], { type: "text/csv" }), `statement-${name}-${month.id}.csv`);
  };
  return [
    part(
      `Statement for ${month.title}`,
      `${count(periods, "settled period")}. Months follow the network's clock, ${timeZone}.`,
      choice,
      periods > 0 && actionButton("Download the statement", outlet, download),
    ),
    outlet,
    h(
      "div",
      "notices",
      billable.length > 0 &&
        caution(
          `Recorded, but not settled and so not in this statement: ${count(billable.length, "period")}.`,
          h("button", { onclick: () => settle(network, billable) }, "Settle…"),
        ),
      outdated.length > 0 &&
        caution(
          `Demand or fetches changed after the settlement of ${count(outdated.length, "period")}.`,
          h("button", { onclick: () => settle(network, outdated) }, "Settle again…"),
        ),
      unrecorded.length > 0 &&
        caution(
          `Planned, but with no recorded demand: ${count(unrecorded.length, "period")}. Fetches and copies can still be billed.`,
          h(
            "button",
            { onclick: () => settle(network, unrecorded, "only for its fetches and copies, with no tasks") },
            "Settle without demand…",
          ),
        ),
      billable.length < unsettled.length &&
        h(
          "p",
          "notice",
          `Nothing is billed for the ${count(unsettled.length - billable.length, "period")} recorded before the first plan. A later one can be settled once its demand is recorded.`,
        ),
      notices("warning", statement.warnings),
    ),
    ...(periods > 0 ? contents(statement) : []),
  ];
}

/** @param {Statement} statement */
function contents({ totals, byService, payments, transfers, settlements, unit }) {
  /** @template Row @param {string} title @param {(row: Row) => number | undefined} value */
  const exact = (title, value) => numberColumn(title, value, (sum) => money(sum, unit));
  return [
    h(
      "dl",
      "figures headline",
      figure("Cost", amount(totals.cost), `All in the cloud, it would have been ${amount(totals.allCloudCost)}.`),
      figure("At the edge", amount(totals.edgeCost), `The cloud cost ${amount(totals.cloudCost)}.`),
      figure("Fetching", amount(totals.fetchOutlay), "What all new and updated copies cost."),
      figure(
        "Late tasks",
        amount(totals.lateTasks ?? 0),
        `Latency and lateness cost ${amount(totals.latencyCost ?? 0)}.`,
      ),
    ),
    card(
      "By service",
      "",
      table(
        "By service",
        [
          { title: "Service", value: ({ service }) => service },
          numberColumn("Tasks", ({ tasks }) => tasks),
          numberColumn("Cost", ({ cost }) => cost),
          numberColumn("Edge", ({ edgeCost }) => edgeCost),
          numberColumn("Cloud", ({ cloudCost }) => cloudCost),
          columnIfAny("Fetching", ({ fetchCost }) => fetchCost),
          columnIfAny("Keeping copies", ({ holdCost }) => holdCost),
          columnIfAny("Sending", ({ transmissionCost }) => transmissionCost),
          columnIfAny("Latency", ({ latencyCost }) => latencyCost),
          columnIfAny("Late tasks", ({ lateTasks }) => lateTasks),
        ],
        byService?.toSorted((a, b) => b.cost - a.cost) ?? [],
        { pageSize: 10, file: "costs-by-service.csv" },
      ),
    ),
    card(
      "Invoices",
      "Positive amounts are received, negative ones paid.",
      table(
        "Invoices",
        [
          { title: "Owner", value: ({ owner }) => owner },
          exact("Side payment", ({ receives }) => receives),
          exact("Computing", ({ computeReceives }) => computeReceives),
          exact("Invoice", ({ netTransfer }) => netTransfer),
        ],
        payments,
        { pageSize: 10 },
      ),
    ),
    transfers.length > 0 &&
      card(
        "Who pays whom",
        "",
        table(
          "Transfers",
          transferColumns((sum) => money(sum, unit)),
          transfers,
          { pageSize: 10 },
        ),
      ),
    card(
      "Settled periods",
      "A period's details are kept for as long as plans are.",
      table(
        "Settled periods",
        [
          {
            title: "Period from",
            value: ({ periodStart }) => periodStart,
            cell: ({ periodStart, settlement }) => h("a", { href: `#/plans/${settlement}` }, moment(periodStart)),
          },
        ],
        settlements?.toReversed() ?? [],
        { pageSize: 5, search: false },
      ),
    ),
  ];
}

/** @param {Network} network @param {string[]} starts @param {string} [basis] */
async function settle({ name, periodSeconds }, starts, basis = "on its recorded demand") {
  const progress = h("p", { role: "status" });
  const end = Date.parse(starts.at(-1) ?? "") + periodSeconds * 1000;
  const effects = [
    h("p", "", h("b", "", `${count(starts.length, "period")}, ${span(starts[0] ?? "", end)}.`)),
    h("p", "", `Each is billed ${basis}, under the placement that it had. The fleet does not change.`),
    progress,
  ];
  let settled = 0;
  const done = () => `Settled ${amount(settled)} of ${count(starts.length, "period")}.`;
  await propose({ title: "Settle these periods?", effects, action: "Settle", done }, async () => {
    for (const time of starts.slice(settled)) {
      if (!progress.isConnected) return;
      fill(progress, `Settling ${amount(settled + 1)} of ${amount(starts.length)}. Cancel stops after this one.`);
      /** @type {Plan} */
      const { id } = await send("POST", `${networkPath(name)}/settlements`, { time });
      /** @type {Plan} */
      const { error } = await follow(planPath(id), new AbortController().signal, () => {});
      if (error) throw new Refusal(422, error.errors);
      settled++;
    }
  });
}

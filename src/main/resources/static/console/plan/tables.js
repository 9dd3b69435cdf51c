/** @import { Result, StationPlan, Transfer } from "contract" */
/** @import { Column } from "../ui/table.js" */
/** @import { Account } from "../api/measures.js" */
import { accounts, material } from "../api/measures.js";
import { card, h } from "../ui/dom.js";
import { amount, percent, signed, some } from "../ui/format.js";
import { numberColumn, table } from "../ui/table.js";

/** @param {string} planId @param {Result} result @param {(station: string) => void} open */
export function tables(planId, result, open) {
  /** @param {string} name */
  const options = (name) => ({ remember: true, file: `${name}-${planId.slice(0, 8)}.csv` });
  return [
    card(
      "Stations",
      "Utility is the benefit of a station's own users, less their costs. Side payments go to owners, so only the gain under Payments includes them.",
      table("Stations", stationColumns(result, open), result.baseStations, options("stations")),
    ),
    card(
      "Payments",
      "Positive amounts are received, negative ones paid. The invoice is the side payment plus the price of computing done for each other." +
        (result.payments.some(({ boundShare }) => boundShare !== undefined)
          ? " A coalition's gain is split in proportion to each owner's share of the bound less its utility alone."
          : ""),
      table("Payments", paymentColumns(result), accounts(result), options("payments")),
    ),
    Boolean(result.transfers?.length) &&
      card(
        "Who pays whom",
        "These payments between owners clear every invoice.",
        table("Transfers", transferColumns(), result.transfers ?? [], options("transfers")),
      ),
  ];
}

/** @param {Result} result @param {(station: string) => void} open @returns {Column<StationPlan>[]} */
function stationColumns({ baseStations, totals, payments, coalitions }, open) {
  const teams = new Map(payments.map(({ owner, coalition }) => [owner, coalition]));

  return [
    {
      title: "Station",
      value: ({ id }) => id,
      cell: ({ id }) => h("button", { className: "link", onclick: () => open(id) }, id),
    },
    ...(baseStations.some((station) => station.owner !== station.id)
      ? [idColumn("Owner", (/** @type {StationPlan} */ { owner }) => owner)]
      : []),
    ...(coalitions ? [idColumn("Coalition", (/** @type {StationPlan} */ { owner }) => teams.get(owner))] : []),
    {
      title: "Caches",
      value: ({ cached }) => cached.join("|"),
      terms: ({ cached }) => cached,
      cell: ({ cached }) => some(cached, 6) || "–",
    },
    numberColumn("Adds", ({ add }) => add.length),
    numberColumn("Evicts", ({ evict }) => evict.length),
    numberColumn("Workload", ({ workload }) => workload),
    ...(baseStations.some(({ utilization }) => utilization !== undefined)
      ? [numberColumn("Utilization", (/** @type {StationPlan} */ { utilization }) => utilization, percent)]
      : []),
    numberColumn("Utility alone", ({ baselineUtility }) => baselineUtility),
    numberColumn("Utility", ({ utility }) => utility),
    numberColumn(
      "Gain before side payments",
      ({ utility, baselineUtility = 0 }) => material(utility - baselineUtility, totals),
      signed,
    ),
  ];
}

/** @param {Result} result @returns {Column<Account>[]} */
function paymentColumns({ coalitions, totals, payments, baseStations }) {
  // Without coalitions, the plan does not say what an owner of several stations could do by itself.
  const byStation = !coalitions && payments.length < baseStations.length;
  /** @param {string} title @param {(account: Account) => number} value @returns {Column<Account>} */
  const summed = (title, value, format = signed) => ({
    ...numberColumn(title, (account) => material(value(account), totals), format),
    total: (rows) =>
      format(
        material(
          rows.reduce((sum, account) => sum + value(account), 0),
          totals,
        ),
      ),
  });
  return [
    idColumn("Owner", ({ owner }) => owner),
    ...(coalitions ? [idColumn("Coalition", (/** @type {Account} */ { coalition }) => coalition)] : []),
    summed(byStation ? "With every station alone" : "Utility alone", ({ alone }) => alone, amount),
    ...(payments.some(({ boundShare }) => boundShare !== undefined)
      ? [summed("Share of the bound", ({ boundShare = 0 }) => boundShare, amount)]
      : []),
    summed("Final utility", ({ finalUtility }) => finalUtility, amount),
    summed(byStation ? "Gain over that" : "Gain", ({ gain }) => gain),
    summed("Side payment", ({ receives }) => receives),
    summed("Computing", ({ computeReceives }) => computeReceives),
    summed("Invoice", ({ netTransfer }) => netTransfer),
  ];
}

/** @returns {Column<Transfer>[]} */
export function transferColumns(format = amount) {
  return [
    idColumn("Payer", ({ from }) => from),
    idColumn("Payee", ({ to }) => to),
    {
      ...numberColumn("Amount", (transfer) => transfer.amount, format),
      total: (rows) => format(rows.reduce((sum, transfer) => sum + transfer.amount, 0)),
    },
  ];
}

/** @template Row @param {string} title @param {(row: Row) => string | undefined} value @returns {Column<Row>} */
const idColumn = (title, value) => ({ title, value, terms: (row) => [value(row) ?? []].flat() });

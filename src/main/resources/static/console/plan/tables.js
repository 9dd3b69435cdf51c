/** @import { Result, StationPlan } from "contract" */
/** @import { Column } from "../ui/table.js" */
/** @import { Account } from "../api/measures.js" */
import { accounts, material } from "../api/measures.js";
import { card, h } from "../ui/dom.js";
import { signed, some } from "../ui/format.js";
import { numberColumn, table } from "../ui/table.js";

const OPTIONS = { pageSize: 15 };

/** @param {Result} result @param {(station: string) => void} open */
export function tables(result, open) {
  return [
    card(
      "Stations",
      "Utility is the benefit of a station's own users, less their costs.",
      table("Stations", stationColumns(result, open), result.baseStations, OPTIONS),
    ),
    card(
      "Payments",
      "Positive amounts are received, negative ones paid. The invoice is the side payment plus the price of computing done for each other.",
      table("Payments", paymentColumns(result), accounts(result), OPTIONS),
    ),
  ];
}

/** @param {Result} result @param {(station: string) => void} open @returns {Column<StationPlan>[]} */
function stationColumns({ baseStations, totals }, open) {
  /** @type {Column<StationPlan>} */
  const owner = { title: "Owner", value: (station) => station.owner };
  return [
    {
      title: "Station",
      value: ({ id }) => id,
      cell: ({ id }) => h("button", { className: "link", onclick: () => open(id) }, id),
    },
    ...(baseStations.some((station) => station.owner !== station.id) ? [owner] : []),
    { title: "Caches", value: ({ cached }) => cached.join(", "), cell: ({ cached }) => some(cached, 6) || "–" },
    numberColumn("Adds", ({ add }) => add.length),
    numberColumn("Evicts", ({ evict }) => evict.length),
    numberColumn("Workload", ({ workload }) => workload),
    numberColumn("Utility alone", ({ baselineUtility }) => baselineUtility),
    numberColumn("Utility", ({ utility }) => utility),
    numberColumn("Gain", ({ utility, baselineUtility = 0 }) => material(utility - baselineUtility, totals), signed),
  ];
}

/** @param {Result} result @returns {Column<Account>[]} */
function paymentColumns({ coalitions, totals }) {
  /** @type {Column<Account>} */
  const coalition = { title: "Coalition", value: (account) => account.coalition };
  return [
    { title: "Owner", value: ({ owner }) => owner },
    ...(coalitions ? [coalition] : []),
    numberColumn("Utility alone", ({ alone }) => alone),
    numberColumn("Final utility", ({ finalUtility }) => finalUtility),
    numberColumn("Gain", ({ gain }) => gain, signed),
    numberColumn("Side payment", ({ receives }) => material(receives, totals), signed),
    numberColumn("Computing", ({ computeReceives }) => material(computeReceives, totals), signed),
    numberColumn("Invoice", ({ netTransfer }) => material(netTransfer, totals), signed),
  ];
}

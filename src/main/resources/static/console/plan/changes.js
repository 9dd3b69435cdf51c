/** @import { Change } from "../map/colourings.js" */
/** @import { Child } from "../ui/dom.js" */
/** @import { Column } from "../ui/table.js" */
import { h } from "../ui/dom.js";
import { count, some } from "../ui/format.js";
import { chips, link } from "../ui/parts.js";
import { table } from "../ui/table.js";

const KINDS = /** @type {const} */ ([
  { key: "add", title: "Adds", look: "added" },
  { key: "update", title: "Updates", look: "updated" },
  { key: "evict", title: "Evicts", look: "evicted" },
]);

/** @param {Change} station */
export const isChanged = (station) => KINDS.some(({ key }) => station[key]?.length);

/** @param {Change} station @returns {[string, Child][]} */
export const changeFacts = (station) => KINDS.map(({ key, title, look }) => [title, chips(station[key], look)]);

/** Such as "3 adds and 1 eviction at 2 stations". @param {Change[]} stations */
export function changesInWords(stations) {
  const nouns = { add: "add", update: "update", evict: "eviction" };
  const parts = KINDS.flatMap(({ key }) => {
    const copies = stations.reduce((sum, station) => sum + (station[key]?.length ?? 0), 0);
    return copies > 0 ? count(copies, nouns[key]) : [];
  });
  const where = count(stations.filter(isChanged).length, "station");
  return parts.length > 0 ? `${new Intl.ListFormat("en-GB").format(parts)} at ${where}` : "No change at any station";
}

/** A row for each station that changes. @param {Change[]} stations @param {(station: string) => void} [open] on the map */
export function changeTable(stations, open) {
  const rows = stations.filter(isChanged);
  /** @type {Column<Change>[]} */
  const columns = [
    { title: "Station", value: ({ id }) => id, cell: ({ id }) => (open ? link(id, () => open(id)) : id) },
    ...KINDS.filter(({ key }) => rows.some((row) => row[key]?.length)).map(({ key, title }) => ({
      title,
      value: (/** @type {Change} */ row) => row[key]?.join("|"),
      terms: (/** @type {Change} */ row) => row[key] ?? [],
      cell: (/** @type {Change} */ row) => some(row[key] ?? [], 6) || "–",
    })),
  ];
  return (
    rows.length > 0 && table("Changes", columns, rows, open ? { file: "changes.csv" } : { pageSize: 6, search: false })
  );
}

/** What a dialog shows before a placement changes. @param {Change[]} stations */
export const changeList = (stations) => [h("p", "", h("b", "", `${changesInWords(stations)}.`)), changeTable(stations)];

/** @import { Result } from "contract" */
import { h } from "../ui/dom.js";
import { amount, count, percent } from "../ui/format.js";
import { facts, link, meter } from "../ui/parts.js";

const BUSIEST = 6;

/** What stands beside the map until a station is chosen. @param {Result} result @param {(id: string) => void} open */
export function overview({ baseStations }, open) {
  const limited = baseStations.some(({ utilization }) => utilization !== undefined);
  const busiest = baseStations
    .toSorted((a, b) => (b.utilization ?? 0) - (a.utilization ?? 0) || b.workload - a.workload)
    .slice(0, BUSIEST);
  /** @param {"cached" | "add" | "update" | "evict"} list */
  const copies = (list) => amount(baseStations.reduce((sum, station) => sum + (station[list]?.length ?? 0), 0));
  const empty = baseStations.filter(({ cached }) => cached.length === 0).length;
  return [
    h(
      "div",
      "",
      h("h3", "title", count(baseStations.length, "station")),
      h("p", "muted", "Choose one to see what it caches, whom it serves and why."),
    ),
    facts([
      ["Services in use", amount(new Set(baseStations.flatMap(({ cached }) => cached)).size)],
      ["Copies cached", copies("cached")],
      ["Copies to fetch", copies("add")],
      ["Copies to update", baseStations.some(({ update }) => update) && copies("update")],
      ["Copies to evict", copies("evict")],
    ]),
    empty > 0 &&
      h(
        "p",
        "muted",
        `Nothing is cached at ${count(empty, "station")}. ${limited ? "" : "Often a neighbour serves their users at no more cost: with no limit on workload, one copy serves everyone in range. "}Choose one to see its reason.`,
      ),
    h(
      "section",
      "",
      h("h3", "", `Busiest stations, by ${limited ? "utilization" : "workload"}`),
      busiest.map(({ id, workload, utilization }) => {
        const name = link(id, () => open(id));
        if (!limited) return meter(name, amount(workload), workload, busiest[0]?.workload ?? 0);
        return meter(name, utilization === undefined ? "No limit" : percent(utilization), utilization ?? 0, 1);
      }),
    ),
  ];
}

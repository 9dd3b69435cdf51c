/** @import { Result } from "contract" */
import { h } from "../ui/dom.js";
import { amount, count } from "../ui/format.js";
import { facts, meter } from "./station.js";

const BUSIEST = 6;

/** What stands beside the map until a station is chosen. @param {Result} result @param {(id: string) => void} open */
export function overview({ baseStations }, open) {
  const busiest = baseStations.toSorted((a, b) => b.workload - a.workload).slice(0, BUSIEST);
  /** @param {"cached" | "add" | "evict"} list */
  const copies = (list) => amount(baseStations.reduce((sum, station) => sum + station[list].length, 0));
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
      ["Copies to evict", copies("evict")],
    ]),
    empty > 0 &&
      h(
        "p",
        "muted",
        `Nothing is cached at ${count(empty, "station")}. Often a neighbour serves their users at no more cost: the model has no congestion, so one copy serves everyone in range. Choose one to see its reason.`,
      ),
    h(
      "section",
      "",
      h("h3", "", "Busiest stations, by workload"),
      busiest.map(({ id, workload }) =>
        meter(
          h("button", { className: "link", onclick: () => open(id) }, id),
          amount(workload),
          workload,
          busiest[0]?.workload ?? 0,
        ),
      ),
    ),
  ];
}

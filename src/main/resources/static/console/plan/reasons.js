/** @import { Explanation, RoutePage, ServiceExplanation } from "contract" */
import { h } from "../ui/dom.js";
import { amount, count, percent, shareOf, sizes, some } from "../ui/format.js";
import { numberColumn, table } from "../ui/table.js";
import { inConsoleWords } from "../ui/wording.js";

const SHORTLIST = 4;

const OBSTACLES = new Map([
  ["capacity", "there is no room"],
  ["pinned", "it is pinned"],
  ["forbidden", "it is forbidden here"],
  ["retired", "it is retired"],
  ["maxAdds", "the station may add no more"],
  ["feasibleSets", "that is not one of the feasible sets"],
  ["available", "the station is not available"],
  ["replicas", "that breaks a rule on its copies"],
  ["maxFetchOutlay", "the budget for fetching does not allow it"],
]);

const CHANGES = { ADD: ["succeeded", "Added"], UPDATE: ["running", "Updated"], EVICT: ["failed", "Evicted"] };

const LIMITS = new Map([
  ["maxWorkload", "The station is too full"],
  ["maxLatencyMs", "The station is too slow"],
]);

/** @param {string} station @param {RoutePage} page */
export function servedUsers(station, { routes, nextCursor }) {
  if (routes.length === 0) return [h("p", "muted", "Nobody: it runs no tasks.")];
  const users = new Set(routes.map(({ user }) => user));
  const guests = new Set(routes.filter(({ home }) => home !== station).map(({ user }) => user));
  const list = table(
    "Demands that it serves",
    [
      { title: "User", value: (route) => route.user },
      { title: "Service", value: (route) => route.service },
      numberColumn("Tasks", (route) => route.tasks),
    ],
    routes.toSorted((a, b) => b.tasks - a.tasks),
    { pageSize: 8, search: false },
  );
  return [
    h(
      "p",
      "",
      `${nextCursor ? "At least " : ""}${count(users.size, "user")}, ${amount(guests.size)} of them from other stations.`,
    ),
    h("details", "", h("summary", "", "List them"), list),
  ];
}

/** What it changes, what it keeps, the most valuable first, and then what it most nearly does. @param {Explanation} explanation */
export function reasons({ services, savedByLayers }) {
  if (services.length === 0) return [h("p", "muted", "No user in its reach asks for anything.")];
  const changed = services.filter(({ change }) => change);
  const kept = services.filter(({ cached, change }) => cached && !change).sort((a, b) => b.costChange - a.costChange);
  const left = services.filter(({ cached, change }) => !cached && !change).sort((a, b) => a.costChange - b.costChange);
  const rest = left.slice(SHORTLIST);
  return [
    shared(savedByLayers) && h("p", "muted", `Sharing layers saves ${shared(savedByLayers)} here.`),
    h("ul", "reasons", [...changed, ...kept, ...left.slice(0, SHORTLIST)].map(reason)),
    rest.length > 0 &&
      h("details", "", h("summary", "", count(rest.length, "more service")), h("ul", "reasons", rest.map(reason))),
  ];
}

/** @param {Record<string, number> | null} [byResource] */
const shared = (byResource) =>
  sizes(Object.fromEntries(Object.entries(byResource ?? {}).filter(([, size]) => size > 0)));

/** @param {ServiceExplanation} entry */
function reason(entry) {
  const { service, cached, change, costChange, blockedBy, tasks, servedBy, sharedSize, limitedBy } = entry;
  const [look, state] = change ? CHANGES[change] : cached ? ["running", "Cached"] : ["", "Not cached"];
  const effect =
    costChange === 0
      ? "change nothing"
      : costChange > 0
        ? `cost ${amount(costChange)} more`
        : `save ${amount(-costChange)}`;
  const obstacles = [
    ...new Set(blockedBy.map(({ rule, message }) => OBSTACLES.get(rule) ?? inConsoleWords(message))),
  ].join(" and ");
  const obstacle = obstacles && `, ${costChange < 0 ? "but" : "and"} ${obstacles}`;
  const servers = servedBy.map(
    (server) => `${server.baseStation ?? "the cloud"} (${percent(shareOf(server.tasks, tasks))})`,
  );
  return h(
    "li",
    "",
    h("p", "", h("b", "", service), " ", h("span", `badge ${look}`, state)),
    h(
      "p",
      { title: blockedBy.map(({ message }) => inConsoleWords(message)).join("\n") },
      entry.reason ? inConsoleWords(entry.reason) : `${cached ? "Dropping" : "Adding"} it would ${effect}${obstacle}.`,
    ),
    limitedBy?.map((limit) =>
      h(
        "p",
        "",
        LIMITS.has(limit.rule)
          ? `${LIMITS.get(limit.rule)} for ${amount(limit.tasks)} of its tasks.`
          : inConsoleWords(limit.message),
      ),
    ),
    shared(sharedSize) && h("small", "muted", `Its layers share ${shared(sharedSize)} with other services here.`),
    servers.length > 0 && h("small", "muted", `Tasks in reach: ${amount(tasks)}, run by ${some(servers, 3)}.`),
  );
}

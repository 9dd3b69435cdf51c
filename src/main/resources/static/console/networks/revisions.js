/** @import { Revision, RevisionPage } from "contract" */
/** @import { Network } from "../api/networks.js" */
import { json, query, send } from "../api/client.js";
import { getNetwork, networkAddress, networkPath } from "../api/networks.js";
import { byChange, byService } from "../map/colourings.js";
import { explorer } from "../map/explorer.js";
import { getTiles } from "../map/network-map.js";
import { changeFacts, changeList, changesInWords, changeTable } from "../plan/changes.js";
import { card, h, part } from "../ui/dom.js";
import { moment, some } from "../ui/format.js";
import { actionButton, caution } from "../ui/notices.js";
import { chips, facts } from "../ui/parts.js";
import { inAddress } from "../ui/place.js";
import { liveTable, numberColumn } from "../ui/table.js";
import { propose } from "./change.js";
import { outagesOf } from "./fleet.js";

/** @type {Record<Revision["cause"], string>} */
const CAUSES = { PLAN: "Plan", APPROVAL: "Approved plan", ROLLBACK: "Rollback", REPORT: "Reported state" };

/** @param {Network} network @param {AbortSignal} signal */
export function revisions(network, signal) {
  const number = inAddress("revision");
  return number ? one(network, number, signal) : all(network, signal);
}

/** @param {Network} network @param {AbortSignal} signal */
async function all({ name }, signal) {
  /** @param {string} [cursor] @returns {Promise<RevisionPage>} */
  const load = (cursor) => json(`${networkPath(name)}/revisions${query({ cursor })}`, { signal });
  let { revisions: rows, nextCursor } = await load();
  const about = "Each change of the placement, latest first. Open one to see it on the map, or to roll back to it.";
  if (rows.length === 0) return [card("Revisions", "", h("p", "empty", "None yet. Applying a plan makes the first."))];
  const list = liveTable(
    "Revisions",
    [
      {
        title: "Revision",
        value: ({ revision }) => revision,
        cell: ({ revision }) => [
          h("a", { href: `${networkAddress(name, "revisions")}?revision=${revision}` }, `Revision ${revision}`),
          revision === rows[0]?.revision && h("span", "badge succeeded", "Current"),
        ],
      },
      { title: "Time", value: ({ time }) => time, cell: ({ time }) => moment(time) },
      { title: "Cause", value: ({ cause }) => CAUSES[cause], terms: ({ cause }) => [CAUSES[cause]] },
      { title: "By", value: ({ caller }) => caller },
      { title: "Reason", value: ({ reason }) => reason },
      numberColumn("Adds", ({ add }) => add),
      numberColumn("Updates", ({ update }) => update),
      numberColumn("Evicts", ({ evict }) => evict),
    ],
    rows,
    { file: "revisions.csv", remember: true, isPartial: () => Boolean(nextCursor) },
  );
  const outlet = h("div", "notices");
  const older = actionButton("Load older revisions", outlet, async () => {
    const page = await load(nextCursor);
    [rows, nextCursor, older.hidden] = [[...rows, ...page.revisions], page.nextCursor, !page.nextCursor];
    list.update(rows, ({ revision }) => `${revision}`);
  });
  older.hidden = !nextCursor;
  return [card("Revisions", about, list.element, older, outlet)];
}

/** @param {Network} network @param {string} number @param {AbortSignal} signal */
async function one(network, number, signal) {
  /** @type {Revision} */
  const revision = await json(`${networkPath(network.name)}/revisions/${encodeURIComponent(number)}`, { signal });
  const stations = revision.baseStations ?? [];
  const map = explorer(
    {
      scenario: network.scenario,
      colourings: [byChange(stations), byService(stations)],
      overview: () => [
        h("h3", "title", changesInWords(stations)),
        facts([
          ["Time", moment(revision.time)],
          ["Cause", CAUSES[revision.cause]],
          ["By", revision.caller],
          ["Reason", revision.reason],
          ["Plan", revision.plan && h("a", { href: `#/plans/${revision.plan}` }, "Open, if it is still kept")],
        ]),
      ],
      details({ id }) {
        const station = stations.find((other) => other.id === id);
        return [facts([["Caches", chips(station?.cached) ?? "Nothing"], ...(station ? changeFacts(station) : [])])];
      },
    },
    await getTiles(signal),
    signal,
  );
  const changes = changeTable(stations, map.open);
  const outlet = h("div", "notices");
  return [
    part(
      `Revision ${revision.revision}`,
      h("a", { href: networkAddress(network.name, "revisions") }, "All revisions"),
      revision.revision === network.revision
        ? h("span", "badge succeeded", "Current")
        : actionButton("Roll back to it…", outlet, () => rollBack(network.name, revision)),
    ),
    outlet,
    map.element,
    changes && card("Changes", "Against the revision before it.", changes),
  ];
}

/** The changes shown are those against the network as it is by now, and only those can be made. @param {string} name @param {Revision} revision */
async function rollBack(name, { revision, baseStations }) {
  const { network, tag } = await getNetwork(name);
  const { scenario } = network;
  const offered = new Set(scenario.services.filter(({ retired }) => !retired).map(({ id }) => id));
  const then = new Map(baseStations?.map(({ id, cached }) => [id, cached]));
  const outages = outagesOf(network);
  const changes = scenario.baseStations.map(({ id, cached }) => {
    const now = cached ?? [];
    const wanted = outages.has(id) ? now : (then.get(id) ?? now).filter((service) => offered.has(service));
    return {
      id,
      wanted,
      add: wanted.filter((service) => !now.includes(service)),
      evict: now.filter((service) => !wanted.includes(service)),
    };
  });
  const running = new Set(changes.flatMap(({ id, wanted }) => (outages.has(id) ? [] : wanted)));
  const lost = [...new Set(changes.flatMap(({ evict }) => evict))].filter((service) => !running.has(service));
  const note =
    "Stations that are out of service stay as they are, and retired services are left out. The network is then paused, so that the next plan does not undo this.";
  propose(
    {
      title: `Roll back to revision ${revision}?`,
      effects: [
        ...changeList(changes),
        lost.length > 0 && caution(`No station in service will cache ${some(lost, 6)}.`),
        h("p", "", note),
      ],
      action: "Roll back",
      done: `Rolled back to revision ${revision}. New plans are held until you resume.`,
      harmful: true,
      reasoned: true,
      then: networkAddress(name),
    },
    (reason) => send("PUT", `${networkPath(name)}/current`, { revision, reason }, { "If-Match": tag }),
  );
}

/** @import { NetworkSummary, Scenario, StoredNetwork } from "contract" */
import { getNetwork, networkAddress, putNetwork } from "../api/networks.js";
import { h } from "../ui/dom.js";
import { count, shorten, some } from "../ui/format.js";
import { caution, notices } from "../ui/notices.js";
import { table } from "../ui/table.js";
import { fieldTitle, valueTitle } from "../ui/wording.js";
import { propose } from "./change.js";
import { byId, differences } from "./differences.js";

/**
 * What a network is, without how it stands. Storing this again undoes no plan and no drain.
 * @param {StoredNetwork} network @returns {StoredNetwork}
 */
export function definitionOf({ scenario, strategy, options, periodSeconds, timeZone, approval, maxEvictedShare }) {
  const baseStations = scenario.baseStations.map((station) => ({
    ...station,
    cached: undefined,
    available: undefined,
    outdated: undefined,
  }));
  return {
    scenario: { ...scenario, baseStations },
    strategy,
    options,
    periodSeconds,
    timeZone,
    approval,
    maxEvictedShare,
  };
}

/**
 * Makes an edit to the network as it is by now, shows what differs, and stores it once that is confirmed.
 * @param {string} name @param {(definition: StoredNetwork) => StoredNetwork} edit
 */
export async function review(name, edit) {
  const { network, tag } = await getNetwork(name);
  const before = definitionOf(network);
  const after = edit(before);
  const changes = differences(before, after);
  if (changes.length === 0) throw new Error("Nothing differs from the stored network.");
  const list = table(
    "Differences",
    [
      {
        title: "Of",
        value: ({ noun, ids }) => `${noun} ${ids.join(" ")}`,
        cell: ({ noun, ids }) => (ids.length > 1 ? `${count(ids.length, noun)}: ${some(ids, 3)}` : `${noun} ${ids}`),
      },
      { title: "Field", value: ({ field }) => fieldTitle(field) },
      { title: "Now", value: (change) => (change.field ? inWords(change.before) : "") },
      { title: "Becomes", value: (change) => inWords(change.after) },
    ],
    changes,
    { pageSize: 8 },
  );
  const lost = copiesLost(network.scenario, after.scenario);
  /** @type {NetworkSummary | undefined} */
  let stored;
  propose(
    {
      title: `Save ${count(changes.length, "change")} to ${name}?`,
      effects: [
        list,
        lost.length > 0 && caution(`This removes what is cached now: ${some(lost, 6)}.`),
        h(
          "p",
          "",
          `Its history, its drains and ${lost.length > 0 ? "its other copies" : "what it caches"} stay. The next plan follows these changes.`,
        ),
      ],
      action: "Save",
      harmful: lost.length > 0,
      remarks: () => notices("warning", stored?.warnings ?? []),
      done: `Saved ${count(changes.length, "change")}. Preview the next plan to see their effect.`,
      then: location.hash.startsWith("#/networks/") ? undefined : networkAddress(name),
    },
    async () => (stored = await putNetwork(name, after, tag)),
  );
}

/** The copies whose station or service is no longer there. @param {Scenario} before @param {Scenario} after perhaps from a faulty file */
function copiesLost(before, after) {
  const [stations, services] = [after.baseStations, after.services].map((list) => byId(list));
  return before.baseStations.flatMap(({ id, cached }) =>
    (cached ?? [])
      .filter((service) => !stations?.has(id) || !services?.has(service))
      .map((service) => `${service} at ${id}`),
  );
}

/** @param {unknown} value */
function inWords(value) {
  if (value === undefined || value === null) return "Not stated";
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return shorten(typeof value === "object" ? JSON.stringify(value) : valueTitle(`${value}`), 200);
}

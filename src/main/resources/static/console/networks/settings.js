/** @import { StoredNetwork } from "contract" */
/** @import { Network } from "../api/networks.js" */
import { blob } from "../api/client.js";
import { deleteNetwork, networkPath } from "../api/networks.js";
import { parseExactly } from "../api/plans.js";
import { unicodeIn } from "../start/files.js";
import { confirmed } from "../ui/dialog.js";
import { card, fill, h, save } from "../ui/dom.js";
import { filePicker } from "../ui/fields.js";
import { recordForm } from "../ui/form.js";
import { count, sizes } from "../ui/format.js";
import { actionButton, failure } from "../ui/notices.js";
import { link } from "../ui/parts.js";
import { columnIfAny, numberColumn, table } from "../ui/table.js";
import { ruleInWords, STRATEGIES } from "../ui/words.js";
import { definitionOf, review } from "./edit.js";
import { addRule, editService, editStation, entry } from "./editors.js";

/** @param {Network} network */
export function settings(network) {
  const { name, scenario } = network;
  const own = recordForm(
    [
      entry(
        "approval",
        [
          ["AUTO", "Automatic"],
          ["MANUAL", "By hand"],
        ],
        "",
        "By hand, every change of the placement is held.",
      ),
      entry("maxEvictedShare", "number", "0.5", "A plan that evicts a larger share of the copies is held."),
      entry(
        "strategy",
        STRATEGIES.map(({ value, title }) => [value, title]),
      ),
      entry("options.timeLimitMs", "number", "The service's", "In milliseconds, for each plan."),
      entry("timeZone", "text", "UTC", "Such as Europe/Paris. Its days follow this clock."),
    ],
    network,
  );
  const ofScenario = recordForm(
    [
      entry("cloud.unitCost", "number"),
      entry("cloud.latencyMs", "number", "Unknown", "In milliseconds."),
      entry("maxFetchOutlay", "number", "No limit", "In each period."),
      entry("horizonPeriods", "number", "The coming day", "The periods in which a fetch must pay."),
    ],
    scenario,
  );
  const outlet = h("div", "notices");
  const reviewBoth = () => review(name, (now) => ({ ...own.applyTo(now), scenario: ofScenario.applyTo(now.scenario) }));
  return [
    card("Planning", "", own.element, ofScenario.element, outlet, actionButton("Review changes…", outlet, reviewBoth)),
    card(
      "Services",
      "A new image is fetched by the next plan. A retired service is evicted.",
      table(
        "Services",
        [
          {
            title: "Service",
            value: ({ id }) => id,
            cell: (service) => link(service.id, () => editService(network, service)),
          },
          { title: "Image", value: ({ image }) => image },
          { title: "Size", value: ({ size }) => sizes(size) },
          numberColumn("Cost of fetching", ({ fetchCost }) => fetchCost),
          columnIfAny("Latency limit", ({ maxLatencyMs }) => maxLatencyMs),
          { title: "State", value: ({ retired }) => (retired ? "Retired" : "Offered") },
        ],
        scenario.services,
        { pageSize: 10, remember: true },
      ),
      h("button", { onclick: () => editService(network) }, "Add a service…"),
    ),
    card(
      "Stations",
      "",
      table(
        "Stations",
        [
          {
            title: "Station",
            value: ({ id }) => id,
            cell: (station) => link(station.id, () => editStation(network, station)),
          },
          { title: "Zone", value: ({ zone }) => zone, terms: ({ zone }) => (zone ? [zone] : []), optional: true },
          { title: "Owner", value: ({ owner }) => owner, terms: ({ owner }) => (owner ? [owner] : []), optional: true },
          { title: "Capacity", value: ({ capacity }) => sizes(capacity) },
          columnIfAny("Most workload", ({ maxWorkload }) => maxWorkload),
          numberColumn("Cost of a task", ({ unitCost }) => unitCost),
        ],
        scenario.baseStations,
        { pageSize: 10, remember: true },
      ),
    ),
    rules(network),
    connections(network),
    wholeNetwork(network),
  ];
}

/** @param {Network} network */
function rules(network) {
  const { name, scenario } = network;
  const outlet = h("div", "notices");
  /** @param {string} rule */
  const remove = (rule) =>
    review(name, (now) => ({
      ...now,
      scenario: { ...now.scenario, replicas: now.scenario.replicas?.filter((one) => ruleInWords(one) !== rule) },
    }));
  const all = scenario.replicas?.map(ruleInWords) ?? [];
  const list = table(
    "Rules",
    [
      { title: "Rule", value: (rule) => rule },
      {
        title: "Action",
        value: () => undefined,
        unsortable: true,
        numeric: true,
        cell: (rule) => actionButton("Remove…", outlet, () => remove(rule), "link"),
      },
    ],
    all,
    { pageSize: 10 },
  );
  const about =
    "They keep a service near its users, even when a station or a zone is lost. Only Full cooperation keeps them.";
  return card(
    "Rules on copies",
    about,
    all.length > 0 && list,
    outlet,
    h("button", { onclick: () => addRule(network) }, "Add a rule…"),
  );
}

/** @param {Network} network */
function connections({ name }) {
  const outlet = h("div", "notices");
  const buttons = Object.entries({ argocd: "Argo CD", flux: "Flux Operator" }).map(([target, tool]) =>
    actionButton(`Save YAML for ${tool}`, outlet, async () =>
      save(await blob(`${networkPath(name)}/manifests?target=${target}`), `${target}-${name}.yaml`),
    ),
  );
  const about = "Apply these objects to a cluster once. The tool then deploys the current placement, and follows it.";
  return card("Deployment", about, h("div", "actions", buttons), outlet);
}

/** @param {Network} network */
function wholeNetwork(network) {
  const { name, history } = network;
  const outlet = h("div", "notices");
  const about = "A network as JSON. You see what differs before it is saved.";
  const picker = filePicker(
    { name: "definition", title: "Replace from a file", about, accept: ".json" },
    async (file) => {
      fill(outlet);
      if (!file) return;
      picker.take(undefined);
      try {
        const given = /** @type {StoredNetwork | null} */ (parseExactly(await unicodeIn(file)));
        if (!Array.isArray(given?.scenario?.baseStations))
          throw new Error(`${file.name} has no scenario with stations.`);
        await review(name, (now) => definitionOf({ ...now, ...given }));
      } catch (error) {
        fill(outlet, failure(error instanceof SyntaxError ? `${file.name} is not JSON: ${error.message}` : error));
      }
    },
  );
  const download = () => save(new Blob([JSON.stringify(definitionOf(network), null, 2)]), `network-${name}.json`);
  async function remove() {
    const effects = [
      `${name} will be gone for good, with ${count(history?.periods ?? 0, "period")} of demand, its revisions, its replays and its statements. Whatever deploys from it will get an error.`,
      "Its plans stay under History until they expire.",
    ].map((text) => h("p", "", text));
    if (await confirmed("Delete this network?", effects, "Delete", () => deleteNetwork(name)))
      location.hash = "#/networks";
  }
  return card(
    "The whole network",
    "To change its sites, users or links, edit its JSON. Or make a new plan from spreadsheets, and store it under this network's name.",
    picker.element,
    outlet,
    h(
      "div",
      "actions",
      h("button", { onclick: download }, "Save JSON"),
      h("button", { onclick: remove }, "Delete the network…"),
    ),
  );
}

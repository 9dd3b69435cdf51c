/** @import { NetworkPage, NetworkSummary } from "contract" */
import { json } from "../api/client.js";
import { deleteNetwork, isOverdue, planNetwork, putNetwork, recordDemand, startReplay } from "../api/networks.js";
import { follow, planPath } from "../api/plans.js";
import { busy, fill, h, heading } from "../ui/dom.js";
import { ago, duration } from "../ui/format.js";
import { actionButton } from "../ui/notices.js";
import { numberColumn, table } from "../ui/table.js";

const HOUR_MS = 3_600_000;

/** @param {HTMLElement} page @param {AbortSignal} signal */
export async function show(page, signal) {
  fill(page, busy("Loading the networks"));
  /** @type {NetworkSummary[]} */
  const networks = [];
  for (let /** @type {string | undefined} */ query = ""; query !== undefined;) {
    /** @type {NetworkPage} */
    const some = await json(`v1/networks${query}`, { signal });
    networks.push(...some.networks);
    query = some.nextCursor && `?${new URLSearchParams({ cursor: some.nextCursor })}`;
  }
  const outlet = h("div", "notices");
  const list = table(
    "Networks",
    [
      { title: "Network", value: ({ name }) => name, cell: ({ name }) => h("a", { href: `#/networks/${name}` }, name) },
      {
        title: "Needs attention",
        value: ({ paused, heldPlan, health, history, periodSeconds }) =>
          [
            isOverdue(history?.to, { periodSeconds }) && "no recent demand",
            isOverdue(health?.plannedAt, { periodSeconds }) && "no recent plan",
            paused && "paused",
            heldPlan && "a held plan",
            health?.missingSeries && "missing series",
            health?.shortfall && "a shortfall",
          ]
            .filter(Boolean)
            .join(", ") || "–",
      },
      numberColumn("Stations", ({ baseStations }) => baseStations),
      numberColumn("Period", ({ periodSeconds }) => periodSeconds * 1000, duration),
      sinceColumn("Last demand", ({ history }) => history?.to),
      sinceColumn("Last plan", ({ health }) => health?.plannedAt),
    ],
    networks,
    { remember: true },
  );
  fill(
    page,
    heading(
      "Networks",
      "A stored network remembers its demand and what its stations cache, so it can be planned period after period.",
      actionButton("Try a sample network", outlet, () => trySample(networks, signal), "primary"),
    ),
    outlet,
    h(
      "section",
      "card",
      networks.length > 0
        ? list
        : h("p", "empty", "No networks yet. Try the sample, or open one of your plans and press “Store as a network”."),
    ),
  );
}

/** @param {string} title @param {(network: NetworkSummary) => string | undefined} time */
const sinceColumn = (title, time) =>
  numberColumn(title, (/** @type {NetworkSummary} */ network) => Date.parse(time(network) ?? "") || undefined, ago);

/** Stores the sample with its history, and starts a replay. An earlier plan leaves periods to settle. @param {NetworkSummary[]} networks @param {AbortSignal} signal */
async function trySample(networks, signal) {
  let name = "sample";
  for (let number = 2; networks.some((network) => network.name === name); number++) name = `sample-${number}`;
  /** @type {[object, { demand: { time: string }[] }]} */
  const [network, { demand }] = await Promise.all([json("v1/samples/network"), json("v1/samples/network/demand")]);
  const cut = Date.now() - 4 * HOUR_MS;
  const parts = [true, false].map((early) => demand.filter(({ time }) => Date.parse(time) < cut === early));
  await putNetwork(name, network);
  for (const rows of parts) {
    await recordDemand(name, new Blob([JSON.stringify({ demand: rows })])).catch(async (error) => {
      await deleteNetwork(name).catch(() => {});
      throw error;
    });
    await follow(planPath((await planNetwork(name)).id), new AbortController().signal, () => {});
  }
  await startReplay(name, { from: new Date(Date.now() - 24 * HOUR_MS).toISOString() });
  if (!signal.aborted) location.hash = `#/networks/${name}`;
}

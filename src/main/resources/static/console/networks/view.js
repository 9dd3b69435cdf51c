/** @import { Network } from "../api/networks.js" */
/** @import { Child } from "../ui/dom.js" */
import { getNetwork, networkAddress, planNetwork } from "../api/networks.js";
import { busy, fill, h, heading } from "../ui/dom.js";
import { count, duration } from "../ui/format.js";
import { actionButton } from "../ui/notices.js";
import { strategyTitle } from "../ui/words.js";
import { billing } from "./billing.js";
import { takeReceipt } from "./change.js";
import { demand } from "./demand.js";
import { overview } from "./overview.js";
import { replays } from "./replays.js";
import { revisions } from "./revisions.js";
import { settings } from "./settings.js";
import { whatIfs } from "./what-ifs.js";

/** @type {{ tab: string, title: string, content: (network: Network, signal: AbortSignal) => Child[] | Promise<Child[]> }[]} */
const TABS = [
  { tab: "", title: "Overview", content: overview },
  { tab: "demand", title: "Demand", content: demand },
  { tab: "revisions", title: "Revisions", content: revisions },
  { tab: "what-ifs", title: "What-ifs", content: whatIfs },
  { tab: "replays", title: "Replays", content: replays },
  { tab: "billing", title: "Billing", content: billing },
  { tab: "settings", title: "Settings", content: settings },
];

/** @param {HTMLElement} page @param {AbortSignal} signal @param {string} path the network's name, and perhaps a tab */
export async function show(page, signal, path) {
  const [name = "", chosen = ""] = path.split("/");
  const content = TABS.find(({ tab }) => tab === chosen)?.content;
  if (!content) throw new Error("There is no page at this address.");
  fill(page, busy("Loading the network"));
  const { network } = await getNetwork(name, signal);
  const about = [
    strategyTitle(network.strategy ?? "COOPERATIVE"),
    count(network.scenario.baseStations.length, "station"),
    count(network.scenario.services.length, "service"),
    `periods of ${duration(network.periodSeconds * 1000)}`,
  ];
  const outlet = h("div", "notices");
  const preview = async () => (location.hash = `#/plans/${(await planNetwork(name, { dryRun: true })).id}`);
  const body = h("div", "stack", busy("Loading"));
  fill(
    page,
    heading(name, about.join(" · "), actionButton("Preview the next plan", outlet, preview, "primary")),
    h(
      "nav",
      { className: "tabs", ariaLabel: "Network" },
      TABS.map(({ tab, title }) =>
        h("a", { href: networkAddress(name, tab), ariaCurrent: tab === chosen ? "page" : null }, title),
      ),
    ),
    outlet,
    takeReceipt(),
    body,
  );
  fill(body, await content(network, signal));
}

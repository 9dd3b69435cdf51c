/** @import { Plan, Result, Scenario } from "contract" */
import { compareSamplers, comparisonOf, startComparison } from "../api/comparison.js";
import { withHeadroom } from "../api/measures.js";
import { getNetwork, networkAddress } from "../api/networks.js";
import { getPlan, getRequest, hasEnded } from "../api/plans.js";
import { planCharts } from "../charts/plan-charts.js";
import { explorer } from "../map/explorer.js";
import { getTiles } from "../map/network-map.js";
import { busy, card, fill, h, heading } from "../ui/dom.js";
import { count, moment } from "../ui/format.js";
import { actionButton, isMisreading, notices } from "../ui/notices.js";
import { isGone } from "../ui/refusal.js";
import { planTitle, statusBadge, strategyTitle, wayTitle } from "../ui/words.js";
import { standing } from "./approval.js";
import { changesInWords, changeTable } from "./changes.js";
import { openDownloads } from "./downloads.js";
import { planSubject } from "./explorer.js";
import { limitFigures, overloadCard, replicaRules, shortfallNotice } from "./limits.js";
import { showProgress } from "./progress.js";
import { openStore } from "./store.js";
import { summary } from "./summary.js";
import { tables } from "./tables.js";

/** @param {HTMLElement} page @param {AbortSignal} signal @param {string} id */
export async function show(page, signal, id) {
  fill(page, busy("Loading the plan"));
  let plan = await getPlan(id, signal);
  const losses = h("div", "notices");
  if (!hasEnded(plan)) plan = await showProgress(page, plan, losses, signal);
  if (plan.result) await showResult(page, plan, plan.result, signal);
  else showFailure(page, plan);
  page.firstElementChild?.after(losses);
}

/** @param {HTMLElement} page @param {Plan} plan @param {Result} solved @param {AbortSignal} signal */
async function showResult(page, plan, solved, signal) {
  const [request, tiles, network] = await Promise.all([
    getRequest(plan.id, signal),
    getTiles(signal),
    networkOf(plan, signal),
  ]);
  signal.throwIfAborted();
  const { scenario } = request;
  // Demand that came may use the headroom.
  const result = plan.settles ? solved : withHeadroom(solved, scenario);
  const outlet = h("div", "notices");
  const about = [
    plan.settles && "Settled on the demand that came",
    wayTitle(plan),
    count(scenario.baseStations.length, "station"),
    count(scenario.users.length, "user"),
    count(scenario.services.length, "service"),
    plan.network ? `for the period from ${moment(plan.network.periodStart)}` : moment(plan.createdAt),
  ];
  const warnings = result.warnings.filter((warning) => !isMisreading(warning) && warning.code !== "NOT_CURRENT");
  const [figures, verdict] = summary(plan.strategy, result, scenario);
  const compared = comparisonOf(plan.id);
  const map = explorer(planSubject(plan, result, scenario), tiles, signal);
  const changes = plan.network && !plan.settles && changeTable(result.baseStations, map.open);
  fill(
    page,
    heading(
      planTitle(plan),
      about.filter(Boolean).join(" · "),
      downloadButton(plan, scenario),
      network
        ? h("a", { className: "button", href: networkAddress(network.name) }, "See its network")
        : h("button", { onclick: () => openStore(request) }, "Store as a network…"),
      Boolean(result.trace?.rounds) &&
        actionButton("Compare both samplers", outlet, () => compareSamplers(request, plan)),
      compared && h("a", { className: "button", href: compared }, "See its comparison"),
      plan.settles
        ? h("a", { className: "button", href: `#/plans/${plan.settles}` }, "See the plan that it settles")
        : actionButton(
            "Compare all strategies",
            outlet,
            () => startComparison(request, plan),
            network ? "" : "primary",
          ),
    ),
    outlet,
    h(
      "div",
      "notices",
      standing(plan, result, network),
      shortfallNotice(result),
      notices("warning", result.warnings.filter(isMisreading)),
    ),
    figures,
    limitFigures(result, scenario),
    verdict,
    warnings.length > 0 &&
      h(
        "details",
        "warnings",
        h("summary", "", `${count(warnings.length, "warning")} about the request`),
        h("div", "notices", notices("warning", warnings)),
      ),
    map.element,
    changes && card("Changes", `${changesInWords(result.baseStations)}. Choose a station for its reasons.`, changes),
    h(
      "div",
      "stack",
      overloadCard(result),
      replicaRules(result, scenario),
      planCharts(result, signal),
      tables(plan.id, result, map.open),
    ),
  );
}

/** A plan outlives its network. @param {Plan} plan @param {AbortSignal} signal */
async function networkOf({ network }, signal) {
  try {
    return network && (await getNetwork(network.name, signal)).network;
  } catch (error) {
    if (isGone(error)) return undefined;
    throw error;
  }
}

/** @param {HTMLElement} page @param {Plan} plan */
function showFailure(page, plan) {
  fill(
    page,
    heading(planTitle(plan), strategyTitle(plan.strategy), downloadButton(plan)),
    h(
      "section",
      "card progress",
      h("h2", "", "This plan has no result ", statusBadge(plan)),
      plan.error ? notices("error", plan.error.errors) : h("p", "", "It was stopped before a worker took it."),
      plan.network
        ? h("a", { href: networkAddress(plan.network.name) }, "See its network")
        : h("a", { href: "#/" }, "Make a new plan"),
    ),
  );
}

/** @param {Plan} plan @param {Scenario} [scenario] */
const downloadButton = (plan, scenario) => h("button", { onclick: () => openDownloads(plan, scenario) }, "Download…");

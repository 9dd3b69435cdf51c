/** @import { Plan, Result } from "contract" */
/** @import { Network } from "../api/networks.js" */
import { send } from "../api/client.js";
import { isOverdue, networkAddress, networkPath } from "../api/networks.js";
import { deletePlan } from "../api/plans.js";
import { propose } from "../networks/change.js";
import { forgottenSince } from "../networks/health.js";
import { h } from "../ui/dom.js";
import { amount } from "../ui/format.js";
import { caution } from "../ui/notices.js";
import { inConsoleWords } from "../ui/wording.js";
import { changeList, changesInWords } from "./changes.js";

/** How a network's plan stands to that network now. @param {Plan} plan @param {Result} result @param {Network} [network] nothing if it is gone */
export function standing(plan, result, network) {
  if (!plan.network || plan.settles) return [];
  if (!network) return [caution(`Its network, ${plan.network.name}, has been deleted.`)];
  return [pending(plan, result, network), forgottenSince(network, plan, "This plan")];
}

/** @param {Plan} plan @param {Result} result @param {Network} network */
function pending(
  { id, network: of },
  { baseStations, totals },
  { name, currentPlan, version, history, periodSeconds },
) {
  if (currentPlan === id) return h("p", "notice done", "This is the network's current plan.");
  if (of?.becameCurrent !== false) return h("p", "notice", "Another plan has become current since.");
  if (of.version !== version)
    return caution("This plan was not applied, and the network has changed since. Preview a new one.");
  const action = of.held ? "Approve" : "Apply";
  const effects = [
    ...changeList(baseStations),
    h(
      "p",
      "",
      `${totals.fetchOutlay > 0 ? `Fetching costs ${amount(totals.fetchOutlay)}. ` : ""}Whatever deploys from ${name} follows at once.`,
    ),
  ];
  const onclick = () =>
    propose(
      {
        title: `${action} this plan?`,
        effects,
        action,
        done: `Applied. ${changesInWords(baseStations)}.`,
        reasoned: true,
        then: networkAddress(name),
      },
      (reason) => send("PUT", `${networkPath(name)}/current`, { plan: id, reason }),
    );
  const discard = () =>
    propose(
      {
        title: "Discard this plan?",
        effects: [h("p", "", "It is deleted, and what runs now keeps running.")],
        action: "Discard",
        done: "Discarded the plan.",
        then: networkAddress(name),
      },
      () => deletePlan(id),
    );
  const overtaken = history && Date.parse(history.to) > Date.parse(of.periodStart) + periodSeconds * 1000;
  return h(
    "div",
    "notice act pending",
    h(
      "div",
      "",
      h("h2", "", `${of.held ? "Held" : "Preview"}: ${changesInWords(baseStations).toLowerCase()}`),
      h(
        "p",
        "",
        of.held && `${inConsoleWords(of.held)} `,
        "Nothing has changed yet.",
        overtaken
          ? " Newer demand has been recorded since it was made."
          : isOverdue(of.periodStart, { periodSeconds }) &&
              " It is for a period that is over, as no newer demand is recorded.",
      ),
    ),
    h(
      "div",
      "actions",
      h("button", { onclick: discard }, "Discard…"),
      h("button", { className: "primary", onclick }, `${action}…`),
    ),
  );
}

/** @import { DemandForecast, Plan } from "contract" */
/** @import { Network } from "../api/networks.js" */
import { send, text } from "../api/client.js";
import { isOverdue, networkAddress, networkPath } from "../api/networks.js";
import { shortfallNotice } from "../plan/limits.js";
import { h } from "../ui/dom.js";
import { ago, amount, count, moment, some } from "../ui/format.js";
import { caution, notices } from "../ui/notices.js";
import { figure, link } from "../ui/parts.js";
import { propose } from "./change.js";
import { outagesOf } from "./fleet.js";

/** The loop in four figures, then whatever needs a person. @param {Network} network @param {Pick<DemandForecast, "missing" | "warnings">} forecast @param {Plan} [plan] */
export function health(network, forecast, plan) {
  const { name, history, scenario, heldPlan } = network;
  const planned = plan?.network?.periodStart;
  const missing = forecast.missing;
  const out = [...outagesOf(network).keys()];
  const stations = scenario.baseStations.length;
  const figures = [
    history
      ? figure(
          "Last demand",
          ago(history.to),
          `Up to ${moment(history.to)}.`,
          isOverdue(history.to, network) || missing.length > 0 ? "unwell" : "well",
        )
      : figure("Last demand", "None", h("a", { href: networkAddress(name, "demand") }, "Record some"), "unwell"),
    plan && planned
      ? figure(
          "Last plan",
          ago(plan.finishedAt ?? plan.createdAt),
          `For ${moment(planned)}${isOverdue(planned, network) ? ", a period that is over" : ""}.`,
          isOverdue(planned, network) || plan.result?.shortfall?.length ? "unwell" : "well",
        )
      : figure("Last plan", "None", "Preview one, and apply it.", "unwell"),
    figure(
      "Stations in service",
      `${amount(stations - out.length)} of ${amount(stations)}`,
      out.length > 0 ? `Out: ${some(out, 3)}.` : "None is drained or down.",
      out.length > 0 ? "unwell" : "well",
    ),
    figure(
      "New plans",
      network.paused ? "Paused" : network.approval === "MANUAL" ? "Need approval" : "Apply at once",
      link(network.paused ? "Resume…" : "Pause…", () => pause(network)),
      network.paused || heldPlan ? "unwell" : "well",
    ),
  ];
  const users = [...new Set(missing.map(({ user }) => user))];
  const down = network.outages?.filter(({ cause }) => cause === "OBSERVED").map(({ baseStation }) => baseStation) ?? [];
  const notReady = network.notReady?.map(({ baseStation, service }) => `${service} at ${baseStation}`) ?? [];
  const concerns = [
    heldPlan &&
      caution(
        "A plan is held, and waits for approval.",
        h("a", { className: "button", href: `#/plans/${heldPlan}` }, "Review it"),
      ),
    missing.length > 0 &&
      caution(
        `Demand has stopped arriving for ${amount(missing.length)} series, of ${count(users.length, "user")}: ${some(users, 4)}.`,
        h("a", { className: "button", href: networkAddress(name, "demand") }, "See which"),
      ),
    (down.length > 0 || notReady.length > 0) &&
      caution(
        `The cluster last reported ${[down.length > 0 && `${count(down.length, "station")} down (${some(down, 3)})`, notReady.length > 0 && `${count(notReady.length, "pod")} not ready (${some(notReady, 3)})`].filter(Boolean).join(" and ")}. They get no traffic.`,
        h("button", { onclick: () => forgetObserved(network, [...down, ...notReady]) }, "Clear the report…"),
      ),
    // Becoming current is itself one change.
    (network.version ?? 0) > (plan?.network?.version ?? Infinity) + 1 &&
      caution("The network has been changed since its current plan was made. The next plan follows the change."),
    plan?.result && shortfallNotice(plan.result),
    plan && forgottenSince(network, plan, "The current plan"),
    // The figures tell this one, and allow the loop its time.
    ...notices(
      "warning",
      forecast.warnings.filter(({ code }) => code !== "STALE_HISTORY"),
    ),
  ];
  return [h("dl", "figures", figures), h("div", "notices", concerns)];
}

/** @param {Network} network @param {{ createdAt: string }} job @param {string} subject */
export const forgottenSince = ({ forgottenAt }, { createdAt }, subject) =>
  Date.parse(forgottenAt ?? "") > Date.parse(createdAt) &&
  caution(
    `${subject} was made before demand was forgotten, on ${moment(forgottenAt ?? "")}, and may rest on that demand.`,
  );

/** @param {Network} network */
function pause({ name, paused, approval }) {
  const action = paused ? "Resume" : "Pause";
  const effect = !paused
    ? "Every new plan is held until you approve it or resume. What runs now keeps running, and demand is still recorded."
    : approval === "MANUAL"
      ? "Nothing changes now, and plans that change the placement still need approval."
      : "Nothing changes now. The next plan is applied without approval, and may undo a rollback.";
  propose(
    { title: `${action} ${name}?`, effects: [h("p", "", effect)], action, done: paused ? "Resumed." : "Paused." },
    () => send("PATCH", networkPath(name), { paused: !paused }),
  );
}

/** @param {Network} network @param {string[]} unwell */
function forgetObserved({ name }, unwell) {
  const effects = [
    h("p", "", h("b", "", `Traffic returns to ${some(unwell, 12)}.`)),
    h("p", "", "Do this only if the cluster no longer reports. Otherwise its next report takes them out again."),
  ];
  propose(
    { title: "Clear what the cluster reported?", effects, action: "Clear", done: "Cleared.", harmful: true },
    () => text(`${networkPath(name)}/observed`, { method: "DELETE" }),
  );
}

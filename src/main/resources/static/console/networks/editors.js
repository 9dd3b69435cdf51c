/** @import { BaseStation, Scenario, Service } from "contract" */
/** @import { Network } from "../api/networks.js" */
/** @import { Entry } from "../ui/form.js" */
import { openDialog } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { recordForm } from "../ui/form.js";
import { actionButton } from "../ui/notices.js";
import { fieldTitle } from "../ui/wording.js";
import { review } from "./edit.js";

/** @param {string} path @param {Entry["kind"]} kind @param {string} [blank] @param {string} [hint] @returns {Entry} */
export const entry = (path, kind, blank, hint) => ({ path, label: fieldTitle(path), kind, blank, hint });

/** @param {Scenario} scenario @param {string} family */
function resourceEntries({ baseStations }, family) {
  const resources = new Set(baseStations.flatMap(({ capacity }) => Object.keys(capacity ?? {})));
  return [...resources].map((resource) => entry(`${family}.${resource}`, "number"));
}

/** @param {Network} network @param {BaseStation} station */
export function editStation({ name, scenario }, station) {
  const form = recordForm(
    [
      ...resourceEntries(scenario, "capacity"),
      entry("maxWorkload", "number", "No limit"),
      entry(
        "headroom",
        "number",
        "As forecasts need",
        "The share of the most workload that is kept free, such as 0.1.",
      ),
      entry("unitCost", "number"),
      entry("maxAdds", "number", "No limit"),
      entry("zone", "text", "None"),
      entry("owner", "text", "Itself"),
      entry("nodeName", "text", "Its id"),
    ],
    station,
  );
  openEditor(`Station ${station.id}`, form.element, name, (now) => ({
    ...now,
    baseStations: now.baseStations.map((one) => (one.id === station.id ? form.applyTo(one) : one)),
  }));
}

/** @param {Network} network @param {Service} [service] nothing for a new one */
export function editService({ name, scenario }, service) {
  const form = recordForm(
    [
      service
        ? entry("retired", [
            [false, "No"],
            [true, "Yes"],
          ])
        : entry("id", "text"),
      entry("image", "text", "None"),
      ...resourceEntries(scenario, "size"),
      entry("workload", "number"),
      entry("fetchCost", "number", "Unknown", "With 0, copies move for any gain."),
      entry("holdCost", "number"),
      entry("maxLatencyMs", "number", "No limit", "In milliseconds."),
      entry("lateCost", "number"),
    ],
    service ?? {},
  );
  openEditor(service ? `Service ${service.id}` : "A new service", form.element, name, (now) => {
    if (service)
      return { ...now, services: now.services.map((one) => (one.id === service.id ? form.applyTo(one) : one)) };
    const added = form.applyTo({ id: "" });
    if (!added.id || now.services.some(({ id }) => id === added.id))
      throw new Error("Give an id that no service has yet.");
    return { ...now, services: [...now.services, added] };
  });
}

/** @param {string} title @param {HTMLElement} fields @param {string} name @param {(scenario: Scenario) => Scenario} edit */
function openEditor(title, fields, name, edit) {
  const outlet = h("div", "notices");
  const work = () => review(name, (now) => ({ ...now, scenario: edit(now.scenario) }));
  openDialog(title, fields, outlet, h("div", "actions", actionButton("Review…", outlet, work, "primary")));
}

/** @param {Network} network */
export function addRule({ name, scenario }) {
  /** @type {Entry[]} */
  const entries = [
    entry(
      "service",
      scenario.services.map(({ id }) => [id, id]),
    ),
    {
      path: "per",
      label: "Counted",
      kind: [
        ["", "In all"],
        ["ZONE", "In each zone"],
        ["USER", "In each user's reach"],
      ],
    },
    { path: "min", label: "Fewest copies", kind: "number" },
    { path: "max", label: "Most copies", kind: "number", blank: "No limit" },
    {
      path: "survives",
      label: "Even after losing",
      kind: [
        ["", "Nothing"],
        ["STATION", "Any station"],
        ["ZONE", "Any zone"],
      ],
    },
  ];
  const rule = { service: scenario.services[0]?.id ?? "", min: 1 };
  const form = recordForm(entries, rule);
  openEditor("A new rule", form.element, name, (now) => ({
    ...now,
    replicas: [...(now.replicas ?? []), form.applyTo(rule)],
  }));
}

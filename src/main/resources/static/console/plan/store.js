/** @import { PlanRequest, Scenario } from "contract" */
import { networkAddress, putNetwork } from "../api/networks.js";
import { definitionOf, review } from "../networks/edit.js";
import { openDialog } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { field, select } from "../ui/fields.js";
import { TIME_ZONE } from "../ui/format.js";
import { actionButton } from "../ui/notices.js";
import { Refusal } from "../ui/refusal.js";

/**
 * A plan's request has its defaults written out. In a network, a horizon of 1 would end looking ahead, and a free fetch would move
 * copies for any gain.
 * @param {Scenario} scenario @returns {Scenario}
 */
const forTheLoop = (scenario) => ({
  ...scenario,
  horizonPeriods: scenario.horizonPeriods === 1 ? undefined : scenario.horizonPeriods,
  services: scenario.services.map((service) => ({ ...service, fetchCost: service.fetchCost || undefined })),
});

/** Stores a plan's request as a network. @param {PlanRequest} request */
export function openStore({ name: title = "", scenario: planned, strategy, options: asked }) {
  const scenario = forTheLoop(planned);
  const options = asked && { ...asked, trace: undefined };
  const value = title
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .slice(0, 63)
    .replace(/^-|-$/g, "");
  const name = h("input", { name: "network", value, autocomplete: "off" });
  const period = select("period", [
    ["3600", "An hour"],
    ["900", "15 minutes"],
    ["86400", "A day"],
    ["604800", "A week"],
  ]);
  const zone = h("input", { name: "timeZone", value: TIME_ZONE });
  const outlet = h("div", "notices");
  async function store() {
    const chosen = name.value.trim();
    if (!/^[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?$/.test(chosen))
      throw new Error("Give a name of small letters, digits and hyphens, such as north-2.");
    try {
      const timeZone = zone.value.trim() || undefined;
      await putNetwork(chosen, { scenario, strategy, options, periodSeconds: Number(period.value), timeZone });
      location.hash = networkAddress(chosen);
    } catch (error) {
      if (!(error instanceof Refusal && error.status === 412)) throw error;
      await review(chosen, (now) => definitionOf({ ...now, scenario }));
    }
  }
  openDialog(
    "Store as a network",
    h(
      "p",
      "muted",
      "You can then record its demand, and plan each period from a forecast. Give the name of a network that you have to update its sites and services.",
    ),
    h("div", "fields", field("Name", name), field("One period is", period), field("Time zone", zone)),
    outlet,
    h("div", "actions", actionButton("Store", outlet, store, "primary")),
  );
}

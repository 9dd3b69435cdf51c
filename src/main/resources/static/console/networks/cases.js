/** @import { Scenario, WhatIfCase } from "contract" */
import { h } from "../ui/dom.js";
import { field, select } from "../ui/fields.js";
import { amount, some } from "../ui/format.js";
import { numberIn, numberInput, requireNumbers } from "../ui/numbers.js";
import { fieldTitle } from "../ui/wording.js";

/** The fields of a case: what is lost, how demand grows, and what is added. @param {Scenario} scenario */
export function caseForm({ baseStations }) {
  /** @param {string} name @param {string} none @param {string[]} values @param {(value: string) => string} [title] */
  const list = (name, none, values, title = (value) => value) =>
    select(name, [
      ...(none ? [/** @type {[string, string]} */ (["", none])] : []),
      ...[...new Set(values)].map((value) => /** @type {[string, string]} */ ([value, title(value)])),
    ]);
  const ids = baseStations.map(({ id }) => id);
  const zones = baseStations.flatMap(({ zone }) => zone ?? []).sort();
  const resources = baseStations.flatMap(({ capacity, maxWorkload }) => [
    ...Object.keys(capacity ?? {}),
    ...(maxWorkload === undefined ? [] : ["maxWorkload"]),
  ]);
  const [down, downZone] = [list("down", "None", ids), list("downZone", "None", zones)];
  const resource = list("resource", "", resources, (name) => (name === "maxWorkload" ? fieldTitle(name) : name));
  const [factor, added] = [numberInput("demandFactor", undefined, "1"), numberInput("added", undefined, "Nothing")];
  const at = list("at", "Every station", ids);
  const fields = {
    down: field("Station lost", down),
    downZone: field("Zone lost", downZone),
    factor: field("Demand, times", factor),
    added: field("Add this much", added),
    resource: field("Of", resource),
    at: field("At", at),
  };
  const element = h("div", "fields", Object.values(fields));

  /** Only fields in sight count. @param {string[]} [names] all, if none are given */
  function showOnly(names = Object.keys(fields)) {
    for (const [name, box] of Object.entries(fields)) box.hidden = !names.includes(name);
    fields.downZone.hidden ||= zones.length === 0;
    if (resources.length === 0) fields.added.hidden = fields.resource.hidden = fields.at.hidden = true;
  }
  /** @param {HTMLSelectElement} choice */
  const picked = (choice) => (choice.value && !choice.closest("[hidden]") ? [choice.value] : undefined);

  showOnly();
  return {
    element,
    showOnly,
    hasZones: zones.length > 0,
    hasResources: resources.length > 0,

    /** @returns {WhatIfCase} */
    value() {
      requireNumbers(element);
      const more = fields.added.hidden ? undefined : numberIn(added);
      return {
        down: picked(down),
        downZones: picked(downZone),
        demandFactor: fields.factor.hidden ? undefined : numberIn(factor),
        add: more === undefined ? undefined : { [resource.value]: more },
        at: more === undefined ? undefined : picked(at),
      };
    },
  };
}

/** Such as "zone north lost, demand times 1.5". @param {WhatIfCase} given */
export function caseInWords({ down, downZones, demandFactor = 1, add, at }) {
  const added = Object.entries(add ?? {}).map(
    ([resource, more]) => `${amount(more)} ${resource === "maxWorkload" ? "workload" : resource}`,
  );
  const parts = [
    down?.length && `${some(down, 3)} lost`,
    downZones?.length && `zone ${some(downZones, 3)} lost`,
    added.length && `${added.join(", ")} more at ${at?.length ? some(at, 3) : "every station"}`,
    demandFactor !== 1 && `demand times ${amount(demandFactor)}`,
  ];
  return parts.filter(Boolean).join(", ") || "no change";
}

/** @import { Association, Cloud, ImportDefaults } from "contract" */
import { h } from "../ui/dom.js";
import { field, select } from "../ui/fields.js";
import { answersFor } from "../ui/notices.js";
import { DECIMAL_MARKS, numberIn, numberInput } from "../ui/numbers.js";
import { catalogueEditor } from "./catalogue.js";
import { limitsForm } from "./limits.js";
import { TASKS } from "./omissions.js";

/** What the files do not say. It starts with example values, in plain sight. @param {() => void} onChange */
export function defaultsForm(onChange) {
  const slots = example("slots", 2, "Services a station holds", "/defaults/baseStations/capacity");
  const range = example("rangeM", 300, "Range (metres)", "/defaults/radio", "/scenario/radio");
  const stationTasks = example("stationTasks", 100, "Tasks at each station", "/defaults/baseStations/tasks");
  const userTasks = example("userTasks", 10, "Tasks of each user", "/defaults/users");
  const stationCost = example("unitCost", 1, "Cost of a task, station", "/defaults/baseStations/unitCost");
  const cloudCost = example("cloudCost", 5, "Cost of a task, cloud", "/defaults/cloud", "/scenario/cloud");
  const decimalMark = select("decimalMark", DECIMAL_MARKS);
  const association = select("association", [
    ["", "Automatic"],
    ["BEST_CHANNEL", "Best signal"],
    ["LEAST_COST", "Least cost"],
  ]);
  association.onchange = onChange;
  decimalMark.onchange = () => {
    element.dataset.decimalMark = decimalMark.value;
    onChange();
  };
  const catalogue = catalogueEditor(onChange);
  const limits = limitsForm(onChange);
  const element = h(
    "section",
    "stack part",
    h(
      "div",
      "",
      h("h3", "", "What the files leave out"),
      h(
        "small",
        "muted",
        "These are example values: put in your own. Tasks count for one period, and costs can be in any unit.",
      ),
    ),
    h(
      "div",
      "fields",
      [slots, range, stationTasks, userTasks, stationCost, cloudCost].map(({ box }) => box),
      field("Pick a station by", association),
      answersFor(field("Decimal mark", decimalMark), "/defaults/decimalMark"),
    ),
    limits.element,
    catalogue.element,
  );

  /** @param {string} name @param {number} value @param {string} label @param {string[]} pointers */
  function example(name, value, label, ...pointers) {
    const input = numberInput(name, value);
    let touched = false;
    input.oninput = () => {
      touched = true;
      onChange();
    };
    const box = answersFor(field(label, input), ...pointers);
    return {
      box,
      get: () => (box.hidden ? undefined : numberIn(input)),
      /** An example must not slip into the blank cells of real data. @param {boolean} inFile */
      yieldTo(inFile) {
        input.placeholder = inFile ? "From the file" : "";
        if (!touched) input.value = inFile ? "" : `${value}`;
      },
    };
  }

  return {
    element,
    withReplicas: limits.withReplicas,

    /** @param {Map<string, string[]>} files the fields that each chosen file is known to have @param {boolean} isExample */
    fit(files, isExample) {
      catalogue.showExampleImages(isExample);
      /** @param {string} part @param {RegExp} pattern */
      const has = (part, pattern) => files.get(part)?.some((name) => pattern.test(name)) ?? false;
      slots.yieldTo(has("baseStations", /^(capacity\.|feasibleSets)/));
      stationCost.yieldTo(has("baseStations", /^unitCost$/));
      stationTasks.yieldTo(has("baseStations", TASKS));
      userTasks.yieldTo(has("users", TASKS));
      stationTasks.box.hidden = files.has("users") || files.has("demand");
      userTasks.box.hidden = !files.has("users") || files.has("demand");
      catalogue.element.hidden = files.has("services");
    },

    /** A blank price is sent as missing, for the service to refuse. @returns {ImportDefaults} */
    value() {
      const limit = slots.get();

      return {
        baseStations: {
          unitCost: stationCost.get(),
          tasks: stationTasks.get(),
          maxWorkload: limits.maxWorkload(),
          capacity: limit === undefined ? undefined : { slots: limit },
        },
        services: limits.services(),
        maxFetchOutlay: limits.budget(),
        users: { tasks: userTasks.get() },
        catalogue: catalogue.element.hidden ? undefined : catalogue.value(),
        cloud: /** @type {Cloud} */ ({ unitCost: cloudCost.get(), latencyMs: limits.cloudLatency() }),
        radio: { rangeM: range.get() },
        association: /** @type {Association | undefined} */ (association.value || undefined),
        decimalMark: decimalMark.value || undefined,
      };
    },
  };
}

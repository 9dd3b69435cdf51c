/** @import { ImportResult } from "contract" */
/** @import { Source } from "./view.js" */
import { call, json } from "../api/client.js";
import { h, save } from "../ui/dom.js";
import { filePicker } from "../ui/fields.js";
import { actionButton, answersFor } from "../ui/notices.js";
import { faultsOf } from "../ui/refusal.js";
import { columnMapping } from "./columns.js";
import { defaultsForm } from "./defaults.js";
import { chooseAgain, contentsOf, firstCells, stemOf } from "./files.js";
import { NO_POSITION, withoutTasks } from "./omissions.js";

/** @typedef {"baseStations" | "users" | "services" | "demand"} Part */

const EXAMPLE = "console/example-sites.csv";

/** The service's remedies name fields of its JSON; these are the controls that set them. */
const CONTROLS = new Map([
  ["defaults.columns", "Change the columns"],
  ["decimalMark", "Decimal mark"],
  ["defaults.catalogue", "Add a service"],
]);

/** @param {() => void} onChange @returns {Source} */
export function spreadsheetSource(onChange) {
  const stations = sheet(
    "baseStations",
    "Base stations",
    "Choose or drop a CSV file with a row for each site: its latitude and longitude, or x and y in metres.",
  );
  const extras = [
    sheet("users", "Users", "A row for each device or group of devices, with its position."),
    sheet("services", "Services", "A row for each service: id, and perhaps its weight, sizes and image."),
    sheet("demand", "Demand", "Tasks by user or station, and by service."),
  ];
  const defaults = defaultsForm(onChange);
  const outlet = h("div", "notices");
  const example = async () => new File([await (await call(EXAMPLE)).blob()], "example-sites.csv");
  const offer = h(
    "p",
    "muted",
    "No file at hand? ",
    actionButton("Try an example", outlet, async () => stations.take(await example()), "link"),
    ", or ",
    actionButton("save it as a template", outlet, async () => save(await example(), "example-sites.csv"), "link"),
    ".",
    outlet,
  );
  const more = h(
    "details",
    "",
    h("summary", "", "Add files for users, services or demand"),
    h(
      "div",
      "stack",
      extras.map(({ element }) => element),
    ),
  );
  const element = h("div", "stack", stations.element, offer, more, defaults.element);
  stations.element.classList.add("main");

  /** @param {Part} part @param {string} title @param {string} about */
  function sheet(part, title, about) {
    const mapping = columnMapping(part, onChange);
    const picker = filePicker({ name: part, title, about, accept: ".csv,.tsv,.txt,.xlsx,.xls" }, (file) => {
      slot.file = file;
      mapping.reset(Boolean(file));
      arrange();
      onChange();
    });
    const box = answersFor(
      h("div", "slot", picker.element),
      `/${part}`,
      `/scenario/${part}`,
      `/defaults/columns/${part}`,
    );
    box.append(mapping.element);
    const slot = {
      part,
      mapping,
      element: box,
      take: picker.take,
      browse: picker.browse,
      file: /** @type {File | undefined} */ (undefined),
    };
    return slot;
  }

  const chosen = () => [stations, ...extras].filter(({ file }) => file);

  function arrange() {
    offer.hidden = Boolean(stations.file);
    defaults.element.hidden = !stations.file;
    defaults.fit(new Map(chosen().map(({ part, mapping }) => [part, mapping.fields()])));
  }

  /** @param {AbortSignal} signal */
  async function upload(signal) {
    const body = new FormData();
    for (const { part, file, mapping } of chosen()) {
      if (!file) continue;
      const contents = await contentsOf(file, `/${part}`);
      const headers = await firstCells(contents);
      signal.throwIfAborted();
      mapping.expect(headers);
      body.append(part, contents, file.name);
    }
    const columns = Object.fromEntries(chosen().map(({ part, mapping }) => [part, mapping.overrides()]));
    body.append("defaults", new Blob([JSON.stringify({ ...defaults.value(), columns })], { type: "application/json" }));
    /** @type {ImportResult} */
    const imported = await json("v1/imports", { method: "POST", body, signal }).catch((error) => {
      for (const { part, mapping } of chosen()) {
        if (faultsOf(error).some(({ message }) => message.includes(`defaults.columns.${part}`))) mapping.open();
      }
      throw error;
    });
    chosen().forEach(({ part, mapping }) => mapping.show(imported.columns[part]));
    return imported;
  }

  arrange();
  return {
    element,
    wanted: "Add a file of base stations to begin.",
    async read(signal) {
      const { file } = stations;
      if (!file) return undefined;
      const before = JSON.stringify(defaults.value());
      let imported = await upload(signal);
      // Only now is it known which example values the files make needless.
      arrange();
      if (JSON.stringify(defaults.value()) !== before) imported = await upload(signal);
      const { scenario } = imported;
      const warnings = [...withoutTasks(imported, defaults.value()), ...imported.warnings];
      const placed = scenario.baseStations.some(({ position }) => position);
      if (!placed) stations.mapping.open();
      return { request: { name: stemOf(file), scenario }, warnings: placed ? warnings : [NO_POSITION, ...warnings] };
    },
    remedy(faults) {
      const faulty = chosen().find(({ part }) => faults.some(({ pointer }) => `${pointer}/`.startsWith(`/${part}/`)));
      return faulty && chooseAgain(faulty.browse);
    },
    evidence({ message }) {
      const control = [...CONTROLS].find(([name]) => message.includes(name))?.[1];
      return control && ` On this page, use “${control}”.`;
    },
  };
}

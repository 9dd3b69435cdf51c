/** @import { ImportPreview, ImportResult } from "contract" */
/** @import { Source } from "./view.js" */
import { blob, json } from "../api/client.js";
import { h, save } from "../ui/dom.js";
import { checkbox } from "../ui/fields.js";
import { actionButton } from "../ui/notices.js";
import { defaultsForm } from "./defaults.js";
import { fileSlot } from "./file-slot.js";
import { chooseAgain, contentsOf, stemOf } from "./files.js";
import { NO_POSITION, withoutTasks } from "./omissions.js";
import { remedyFor } from "./remedies.js";
import { siteControls } from "./site-controls.js";
import { siteMap } from "./site-map.js";

const EXAMPLE = "console/example-sites.csv";

/** @param {() => void} onChange @returns {Source} */
export function spreadsheetSource(onChange) {
  const changed = () => {
    arrange();
    onChange();
  };
  const sites = siteControls(changed);
  const stations = fileSlot(
    "baseStations",
    "Choose or drop a CSV, Excel or GeoJSON file with a row for each site, or kubectl's list of nodes.",
    changed,
    sites,
  );
  const bothWays = checkbox("bothWays", "Links hold both ways", changed);
  const extras = [
    fileSlot("users", "A row for each device or group of devices, with its position.", changed),
    fileSlot("services", "A row for each service: id, and perhaps its popularity, sizes and image.", changed),
    fileSlot("demand", "Tasks by user or station, and by service.", changed),
    fileSlot(
      "links",
      "Latencies between users and stations, or between stations: from, to and latency, or a matrix.",
      changed,
      { elements: [bothWays.element], clear: () => (bothWays.input.checked = false) },
    ),
    fileSlot("layers", "The layers of each service's image: service, layer and size.", changed),
  ];
  const defaults = defaultsForm(onChange);
  const map = siteMap();
  const outlet = h("div", "notices");
  /** @type {File | undefined} */
  let exampleFile;
  const example = async () => (exampleFile ??= new File([await blob(EXAMPLE)], "example-sites.csv"));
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
    h("summary", "", "Add users, services, demand, links or layers"),
    h(
      "div",
      "stack",
      extras.map(({ element }) => element),
    ),
  );
  const element = h("div", "stack", stations.element, map.element, offer, more, defaults.element);
  stations.element.classList.add("main");

  const chosen = () => [stations, ...extras].filter(({ file }) => file());
  /** @param {string} pointer */
  const slotAt = (pointer) => chosen().find(({ part }) => new RegExp(`^(/scenario)?/${part}(/|$)`).test(pointer));

  function arrange() {
    offer.hidden = Boolean(stations.file());
    defaults.element.hidden = !stations.file();
    defaults.fit(
      new Map(chosen().map(({ part, used }) => [part, Object.keys(used())])),
      Boolean(exampleFile) && stations.file() === exampleFile,
    );
  }

  const choices = () => ({
    columns: Object.fromEntries(chosen().map(({ part, columns }) => [part, columns.value()])),
    files: Object.fromEntries(chosen().map(({ part, reading }) => [part, reading.value()])),
  });

  /** @template T @param {string} path @param {AbortSignal} signal @returns {Promise<T>} */
  async function post(path, signal) {
    const body = new FormData();
    for (const slot of chosen()) {
      const file = slot.file();
      if (file) body.append(slot.part, await contentsOf(file, `/${slot.part}`), file.name);
    }
    const settings = {
      ...defaults.value(),
      ...choices(),
      mergeBy: sites.mergeBy(),
      links: { bothWays: bothWays.input.checked || undefined },
    };
    body.append("defaults", new Blob([JSON.stringify(settings)], { type: "application/json" }));
    const answer = await json(path, { method: "POST", body, signal });
    signal.throwIfAborted();
    return /** @type {T} */ (answer);
  }

  /** What the last preview was made of. @type {unknown[]} */
  let previewed = [];
  // Headers can name services.
  const toPreview = () => [
    JSON.stringify([choices(), defaults.value().catalogue?.map(({ id }) => id)]),
    ...[stations, ...extras].map(({ file }) => file()),
  ];

  /** A preview can drop choices, and is then made again without them. @param {AbortSignal} signal */
  async function preview(signal) {
    for (let now = toPreview(); now.some((item, index) => item !== previewed[index]); now = toPreview()) {
      /** @type {ImportPreview} */
      const { files } = await post("v1/imports/previews", signal);
      previewed = now;
      chosen().forEach((slot) => slot.show(files[slot.part]));
    }
    // Only now is it known which example values the files make needless.
    arrange();
  }

  /** @param {File} file @param {AbortSignal} signal */
  async function imported(file, signal) {
    await preview(signal);
    /** @type {ImportResult} */
    const result = await post("v1/imports", signal);
    chosen().forEach((slot) => slot.report(result.columns[slot.part]));
    const scenario = defaults.withReplicas(sites.apply(result.scenario));
    await map.show(scenario, signal);
    const unplaced =
      !result.scenario.baseStations.some(({ position }) => position) && !scenario.users.some(({ links }) => links);
    const warnings = [
      ...chosen().flatMap((slot) => slot.warnings()),
      ...(unplaced ? [NO_POSITION] : []),
      ...withoutTasks(result, defaults.value()),
      // Those about the scenario come again from its validation, once it is mended.
      ...result.warnings.filter(
        ({ code, pointer }) => !pointer.startsWith("/scenario") && !(unplaced && code === "STATION_WITHOUT_POSITION"),
      ),
    ];
    return { request: { name: stemOf(file), scenario }, origin: file, warnings };
  }

  arrange();
  return {
    element,
    wanted: "Add a file of base stations to begin.",
    hasInput: () => chosen().some(({ file }) => file() !== exampleFile),
    async read(signal) {
      const file = stations.file();
      if (!file) previewed = [];
      if (!file) return void (await map.show(undefined, signal));
      return imported(file, signal).catch(async (error) => {
        if (!signal.aborted) {
          chosen().forEach((slot) => slot.report(undefined));
          await map.show(undefined, signal);
        }
        throw error;
      });
    },
    remedy(faults) {
      const faulty = faults.map(({ pointer }) => slotAt(pointer)).find(Boolean);
      return faulty && chooseAgain(faulty.browse);
    },
    evidence(item) {
      const slot = slotAt(item.pointer);
      return slot && remedyFor(item, slot, { ...sites.controls, bothWays: bothWays.input });
    },
  };
}

/** @import { ColumnReport } from "contract" */
/** @import { Part } from "./spreadsheets.js" */
import { fill, h } from "../ui/dom.js";
import { field, option, select } from "../ui/fields.js";
import { count, some } from "../ui/format.js";

const POSITION = { lat: "Latitude", lon: "Longitude", x: "x (metres east)", y: "y (metres north)" };

/** The fields that are always offered. Any other that a file has joins them. @type {Record<Part, Record<string, string>>} */
const FIELDS = {
  baseStations: {
    id: "Id",
    ...POSITION,
    owner: "Owner",
    tasks: "Tasks",
    rangeM: "Range (metres)",
    unitCost: "Cost of a task",
    "capacity.slots": "Services it holds",
  },
  users: { id: "Id", ...POSITION, home: "Home station", tasks: "Tasks" },
  services: {
    id: "Id",
    weight: "Popularity",
    benefit: "Benefit of a task",
    workload: "Workload of a task",
    fetchCost: "Cost of fetching",
    image: "Image",
  },
  demand: { user: "User", baseStation: "Station", service: "Service", tasks: "Tasks" },
};

/** Shows which column of a file was read as which field, and lets the user overrule that. @param {Part} part @param {() => void} onChange */
export function columnMapping(part, onChange) {
  /** @type {Map<string, string | false>} */
  const overrides = new Map();
  /** @type {Map<string, HTMLSelectElement>} */
  const selects = new Map();
  /** @type {string[]} */
  let used = [];
  const reading = h("small", "muted");
  const grid = h("div", "fields");
  const suggestions = h("datalist", { id: `${part}-headers` });
  const details = h("details", "", h("summary", "", "Change the columns"), grid, suggestions);
  const element = h("div", { className: "slot", hidden: true }, reading, details);
  let layout = "";
  const labels = new Map(Object.entries(FIELDS[part]));

  /** The headers are unknown until the service has accepted the file, so they are typed. @param {string} name */
  function typed(name) {
    const input = h("input", { name: `${part}.${name}`, placeholder: "Column header", autocomplete: "off" });
    input.setAttribute("list", suggestions.id);
    input.oninput = () => {
      if (input.value.trim()) overrides.set(name, input.value.trim());
      else overrides.delete(name);
      onChange();
    };
    return input;
  }

  /** Turns off a field that is not on offer, such as a `capacity.total` that means something else. */
  function typedOff() {
    const input = h("input", { name: `${part}.off`, placeholder: "Field names", autocomplete: "off" });
    input.oninput = () => {
      overrides.forEach((header, name) => header || overrides.delete(name));
      input.value.match(/[^,\s]+/g)?.forEach((name) => overrides.set(name, false));
      onChange();
    };
    return input;
  }

  /** @param {string} name */
  function listed(name) {
    const list = select(`${part}.${name}`, []);
    list.onchange = () => {
      overrides.set(name, list.value || false);
      onChange();
    };
    selects.set(name, list);
    grid.append(field(labels.get(name) ?? name, list));
    return list;
  }

  return {
    element,
    overrides: () => Object.fromEntries(overrides),
    fields: () => used,

    open: () => (details.open = true),

    /** @param {boolean} hasFile */
    reset(hasFile) {
      used = [];
      element.hidden = !hasFile;
      if (!hasFile) layout = "";
      fill(reading);
    },

    /** The user's choices last for as long as the headers do, so a mended file keeps them. @param {string[]} headers */
    expect(headers) {
      if (layout === JSON.stringify(headers)) return;
      layout = JSON.stringify(headers);
      overrides.clear();
      selects.clear();
      // Suggestions that were not UTF-8 would match no header.
      fill(
        suggestions,
        headers.filter((header) => header && !header.includes("\uFFFD")).map((value) => h("option", { value })),
      );
      fill(
        grid,
        [...labels].map(([name, label]) => field(label, typed(name))),
        field("Ignore", typedOff(), "Separate with commas."),
      );
    },

    /** @param {ColumnReport | undefined} columns */
    show(columns) {
      if (!columns) return;
      const read = new Map(Object.entries(columns.used));
      used = [...read.keys()];
      const headers = [...new Set([...read.values(), ...columns.ignored])].filter(Boolean).sort();
      const ignored = columns.ignored.filter(Boolean);
      fill(
        reading,
        h("b", "", `${count(columns.rows, "row")}. `),
        `Read: ${some([...read.values()], 12) || "no column"}.`,
        ignored.length > 0 && ` Ignored: ${some(ignored, 12)}.`,
      );
      // The boxes must not turn into lists under the cursor.
      if (selects.size === 0 && grid.contains(document.activeElement)) return;
      if (selects.size === 0) fill(grid);
      for (const name of new Set([...labels.keys(), ...used])) {
        const list = selects.get(name) ?? listed(name);
        fill(
          list,
          option(["", "No column"]),
          headers.map((header) => option([header, header])),
        );
        list.value = read.get(name) ?? "";
      }
    },
  };
}

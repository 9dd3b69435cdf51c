import { h } from "./dom.js";
import { field, select } from "./fields.js";
import { numberIn, numberInput, requireNumbers } from "./numbers.js";

/**
 * One value of a form.
 * @typedef {object} Entry
 * @property {string} path where it lies in the record, as `options.seed`. Only the first dot divides.
 * @property {string} label
 * @property {"text" | "number" | [value: string | boolean, label: string][]} kind
 * @property {string} [blank] what leaving it empty means
 * @property {string} [hint]
 */

/** Fields for some values of a record. @param {Entry[]} entries @param {object} initial */
export function recordForm(entries, initial) {
  const controls = entries.map((entry) => control(entry, valueAt(initial, entry.path)));
  const boxes = new Map(controls.map(({ entry, input }) => [entry.path, field(entry.label, input, entry.hint)]));
  const element = h("div", "fields", [...boxes.values()]);
  return {
    element,
    boxes,

    /** A record with the fields that the user changed. @template {object} T @param {T} record @returns {T} */
    applyTo(record) {
      requireNumbers(element);
      return controls
        .filter(({ input, shown }) => input.value !== shown)
        .reduce((edited, { entry, read }) => withValue(edited, entry.path, read()), record);
    },
  };
}

/** @param {Entry} entry @param {unknown} value */
function control(entry, value) {
  const { path, kind, blank = "" } = entry;
  if (kind === "number") {
    const input = numberInput(path, value === undefined ? undefined : Number(value), blank);
    return { entry, input, shown: input.value, read: () => numberIn(input) };
  }
  if (kind === "text") {
    const input = h("input", { name: path, value: `${value ?? ""}`, placeholder: blank, autocomplete: "off" });
    return { entry, input, shown: input.value, read: () => input.value.trim() || undefined };
  }
  const input = select(
    path,
    kind.map(([choice, label]) => [`${choice}`, label]),
  );
  input.selectedIndex = Math.max(
    0,
    kind.findIndex(([choice]) => choice === value),
  );
  const read = () => (input.value === "" ? undefined : kind[input.selectedIndex]?.[0]);
  return { entry, input, shown: input.value, read };
}

/** @param {string} path */
const split = (path) => /** @type {[string, string?]} */ (path.split(/\.(.*)/s, 2));

/** @param {object} record @param {string} path @returns {unknown} */
function valueAt(record, path) {
  const [key, inner] = split(path);
  const value = Reflect.get(record, key);
  return inner === undefined ? value : value?.[inner];
}

/** @template {object} T @param {T} record @param {string} path @param {unknown} value @returns {T} */
function withValue(record, path, value) {
  const [key, inner] = split(path);
  return {
    ...record,
    [key]: inner === undefined ? value : { .../** @type {object} */ (Reflect.get(record, key)), [inner]: value },
  };
}

/** @import { Fault, Warning } from "contract" */
/** @import { Child } from "./dom.js" */
import { fill, h } from "./dom.js";
import { count } from "./format.js";
import { afterOutage, faultsOf } from "./refusal.js";
import { inConsoleWords } from "./wording.js";

/** @typedef {"error" | "warning"} Severity */

/**
 * @typedef {object} Voice how notices are told
 * @property {(item: Fault | Warning) => Child} [evidence] shown with each
 * @property {boolean} [verbatim] whether to keep the API's field names, for a user who is editing JSON
 */

/** Warnings that mean the input was probably not read as meant. */
const MISREADINGS = new Set([
  "XY_LOOK_LIKE_DEGREES",
  "SHARED_POSITION",
  "POSITION_AT_ZERO",
  "POSITION_SWAPPED",
  "OWNERS_ALIKE",
  "DEMAND_COUNTED_TWICE",
  "UNIT_UNKNOWN",
  "LINKS_ONE_WAY",
  "NO_POSITION",
  "CHOICE_LOST",
]);

/** @param {Fault | Warning} item */
export const isMisreading = (item) => "code" in item && MISREADINGS.has(item.code);

/** @param {Severity} severity @param {Fault | Warning} item @param {Voice} [voice] */
export function notice(severity, item, { evidence, verbatim } = {}) {
  const cases =
    "count" in item &&
    item.count > 1 &&
    !item.message.includes(`${item.count} of `) &&
    h("span", "muted", ` (${count(item.count, "case")})`);
  return h(
    "div",
    {
      className: `notice ${severity}${isMisreading(item) ? " misreading" : ""}`,
      role: severity === "error" ? "alert" : "note",
    },
    h("b", "", severity === "error" ? "Error: " : isMisreading(item) ? "Probably misread: " : "Warning: "),
    verbatim ? item.message : inConsoleWords(item.message),
    cases,
    evidence?.(item),
  );
}

/** A warning of the console's own, perhaps with what to do about it. @param {string} message @param {Child[]} actions */
export const caution = (message, ...actions) =>
  h("div", { className: "notice warning act", role: "note" }, h("span", "", message), ...actions);

/** Notices that differ only in ids and numbers fold under the first. @param {Severity} severity @param {(Fault | Warning)[]} items @param {Voice} [voice] */
export function notices(severity, items, voice) {
  /** @type {Map<string, (Fault | Warning)[]>} */
  const kinds = new Map();
  for (const item of items.toSorted((a, b) => Number(isMisreading(b)) - Number(isMisreading(a)))) {
    const kind = item.message.replace(/(?<!\w)'.*?'(?!\w)|[\d.]+/g, "");
    kinds.set(kind, [...(kinds.get(kind) ?? []), item]);
  }
  return [...kinds.values()].flatMap((kind) => {
    const [first, ...rest] = kind.map((item) => notice(severity, item, voice));
    if (!first || rest.length < 2) return first ? [first, ...rest] : [];
    first.append(h("details", "", h("summary", "", `${rest.length} more like this`), rest));
    return [first];
  });
}

/** It goes by itself when an outage ends. @param {unknown} error */
export function failure(error) {
  const list = h("div", "notices", notices("error", faultsOf(error)));
  afterOutage(error, () => list.remove());
  return list;
}

/**
 * A button that is busy while its work runs, and tells of a failure.
 * @param {string} label @param {HTMLElement} outlet where a failure shows @param {() => Promise<unknown>} work
 */
export function actionButton(label, outlet, work, className = "") {
  const button = h("button", { type: "button", className }, label);
  button.onclick = async ({ detail }) => {
    // The second half of a double click may land on a button that has moved under the pointer.
    if (button.ariaBusy || detail > 1) return;
    button.ariaBusy = "true";
    fill(outlet);
    try {
      await work();
    } catch (error) {
      fill(outlet, failure(error));
    } finally {
      button.ariaBusy = null;
    }
  };
  return button;
}

/**
 * Makes an element the place for notices about what lies at or below some JSON pointers.
 * @template {HTMLElement} E @param {E} element @param {string[]} pointers
 */
export function answersFor(element, ...pointers) {
  element.dataset.pointers = JSON.stringify(pointers);
  element.append(h("div", "notices"));
  return element;
}

/**
 * Puts each notice beside its cause: in the place with the longest matching pointer.
 * @param {HTMLElement} root
 * @param {Severity} severity
 * @param {(Fault | Warning)[]} items
 * @param {Voice} [voice]
 */
export function placeNotices(root, severity, items, voice) {
  const places = [root, ...root.querySelectorAll("[data-pointers]")].flatMap((element) => {
    /** @type {string[]} */
    const pointers = JSON.parse(element.getAttribute("data-pointers") ?? "[]");
    return pointers.map((pointer) => ({ pointer, element, list: element.querySelector(":scope > .notices") }));
  });
  places.forEach(({ list }) => list?.replaceChildren());
  places.sort((a, b) => b.pointer.length - a.pointer.length);
  const homes = items.map(
    (item) =>
      places.find(
        ({ pointer, element }) => `${item.pointer}/`.startsWith(`${pointer}/`) && !element.closest("[hidden]"),
      )?.list,
  );
  for (const list of new Set(homes)) {
    list?.append(
      ...notices(
        severity,
        items.filter((_, index) => homes[index] === list),
        voice,
      ),
    );
    list?.closest("details")?.setAttribute("open", "");
  }
}

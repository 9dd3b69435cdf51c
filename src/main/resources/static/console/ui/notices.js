/** @import { Fault, Warning } from "contract" */
/** @import { Child } from "./dom.js" */
import { fill, h } from "./dom.js";
import { count } from "./format.js";
import { faultsOf } from "./refusal.js";

/** @typedef {"error" | "warning"} Severity */

/** @param {Severity} severity @param {Fault | Warning} item @param {Child} [evidence] */
export function notice(severity, item, evidence) {
  const cases =
    "count" in item &&
    item.count > 1 &&
    !item.message.includes(`${item.count} of `) &&
    h("span", "muted", ` (${count(item.count, "case")})`);
  return h(
    "div",
    { className: `notice ${severity}`, role: severity === "error" ? "alert" : "note" },
    h("b", "", severity === "error" ? "Error: " : "Warning: "),
    item.message,
    cases,
    evidence,
  );
}

/** @param {unknown} error */
export function failure(error) {
  return h(
    "div",
    "notices",
    faultsOf(error).map((fault) => notice("error", fault)),
  );
}

/**
 * A button that is busy while its work runs, and tells of a failure.
 * @param {string} label @param {HTMLElement} outlet where a failure shows @param {() => Promise<unknown>} work
 */
export function actionButton(label, outlet, work, className = "") {
  const button = h("button", { type: "button", className }, label);
  button.onclick = async () => {
    if (button.ariaBusy) return;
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
 * @param {(item: Fault) => Child} [evidence]
 */
export function placeNotices(root, severity, items, evidence) {
  const places = [root, ...root.querySelectorAll("[data-pointers]")].flatMap((element) => {
    /** @type {string[]} */
    const pointers = JSON.parse(element.getAttribute("data-pointers") ?? "[]");
    return pointers.map((pointer) => ({ pointer, element, list: element.querySelector(":scope > .notices") }));
  });
  places.forEach(({ list }) => list?.replaceChildren());
  places.sort((a, b) => b.pointer.length - a.pointer.length);
  for (const item of items) {
    const place = places.find(
      ({ pointer, element }) => `${item.pointer}/`.startsWith(`${pointer}/`) && !element.closest("[hidden]"),
    );
    place?.list?.append(notice(severity, item, evidence?.(item)));
    place?.element.closest("details")?.setAttribute("open", "");
  }
}

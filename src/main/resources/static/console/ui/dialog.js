/** @import { Child } from "./dom.js" */
import { h } from "./dom.js";

/** Opens a modal dialog that goes when closed, or when the page changes. @param {string} title @param {Child[]} content */
export function openDialog(title, ...content) {
  const close = () => dialog.close();
  const closeButton = h("button", { className: "quiet", ariaLabel: "Close", onclick: close }, "✕");
  /** @type {HTMLDialogElement} */
  const dialog = h("dialog", { ariaLabel: title }, h("header", "", h("h2", "", title), closeButton), content);
  addEventListener("hashchange", close);
  dialog.addEventListener("close", () => {
    removeEventListener("hashchange", close);
    dialog.remove();
  });
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** @param {string} title @param {string} text @param {string} action @returns {Promise<boolean>} */
export function confirmed(title, text, action) {
  const buttons = h(
    "form",
    { method: "dialog", className: "actions" },
    h("button", { className: "danger", value: "yes" }, action),
    h("button", { autofocus: true }, "Keep it"),
  );
  const dialog = openDialog(title, h("p", "", text), buttons);
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes")));
}

/** @import { Child } from "./dom.js" */
import { h } from "./dom.js";
import { actionButton, failure } from "./notices.js";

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

/**
 * Shows what will change, and does the work once that is confirmed. A failure shows in the dialog, where the user is
 * looking. Closing the dialog does not stop work that has begun, so its end is still awaited, and its failure told.
 * @param {string} title @param {Child[]} content @param {string} action @param {() => Promise<unknown>} work
 * @param {"danger" | "primary"} [look]
 * @returns {Promise<boolean>} whether it was done
 */
export function confirmed(title, content, action, work, look = "danger") {
  const outlet = h("div", "notices");
  /** @type {Promise<unknown> | undefined} */
  let working;
  const act = actionButton(
    action,
    outlet,
    async () => {
      working = work();
      try {
        await working;
        dialog.close();
      } catch (error) {
        working = undefined;
        if (!dialog.open) openDialog(`${action}: it failed`, failure(error));
        throw error;
      }
    },
    look,
  );
  const buttons = h(
    "form",
    { method: "dialog", className: "actions" },
    act,
    h("button", { autofocus: true }, "Cancel"),
  );
  const dialog = openDialog(title, ...content, outlet, buttons);
  return new Promise((resolve) =>
    dialog.addEventListener("close", () =>
      resolve(
        working?.then(
          () => true,
          () => false,
        ) ?? false,
      ),
    ),
  );
}

/** @import { Child } from "../ui/dom.js" */
import { confirmed } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { field } from "../ui/fields.js";
import { redraw } from "../ui/place.js";

/** @type {Child} */
let receipt;

/** What was just done, told once, by the next page of a network. */
export function takeReceipt() {
  const told = receipt;
  receipt = undefined;
  return told;
}

/** Shows the network as it now is. @param {Child} told what was done @param {string} [address] where, if not on this page */
function announce(told, address = location.hash) {
  receipt = told;
  scrollTo(0, 0);
  if (address === location.hash) redraw();
  else location.hash = address;
}

/**
 * @typedef {object} Proposal a change to a network
 * @property {string} title
 * @property {Child[]} effects what it will change
 * @property {string} action
 * @property {string | (() => string)} done the receipt
 * @property {() => Child[]} [remarks] shown with the receipt
 * @property {boolean} [harmful]
 * @property {boolean} [reasoned] whether the service keeps a reason with it
 * @property {string} [then] the address that shows it
 */

/** Every change to a network is shown first. @param {Proposal} proposal @param {(reason: string | undefined) => Promise<unknown>} work */
export async function propose({ title, effects, action, done, remarks, harmful, reasoned, then }, work) {
  const reason = h("input", { name: "reason", autocomplete: "off", placeholder: "Optional" });
  const content = [...effects, reasoned && field("Reason", reason)];
  const pageOf = () => location.hash.split("?")[0];
  const from = pageOf();
  const act = () => work(reason.value.trim() || undefined);
  const did = await confirmed(title, content, action, act, harmful ? "danger" : "primary");
  if (!did) return;
  const text = typeof done === "string" ? done : done();
  const told = h("div", "notices", h("p", { className: "notice done", role: "status" }, text), remarks?.());
  if (pageOf() === from) announce(told, then);
  else if (location.hash.startsWith("#/networks/")) announce(told);
}

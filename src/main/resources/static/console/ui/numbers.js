import { h } from "./dom.js";
import { shorten } from "./format.js";
import { Refusal } from "./refusal.js";

const DECIMAL = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;
const AMBIGUOUS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;

/** @type {[string, string][]} */
export const DECIMAL_MARKS = [
  ["", "Detect"],
  [".", "Point: 1.5"],
  [",", "Comma: 1,5"],
];

/**
 * A text field, because a browser's number field drops a comma and hides what it cannot read.
 * @param {string} name @param {number} [value] @param {string} [placeholder] what a blank means
 */
export function numberInput(name, value, placeholder = "") {
  return h("input", { name, inputMode: "decimal", autocomplete: "off", value: typed(value), placeholder });
}

/** A number as a field takes it back: 1.234 could be a thousand, and 1.2340 cannot. @param {number | undefined} value */
export const typed = (value) => `${value ?? ""}${AMBIGUOUS.test(`${value}`) ? "0" : ""}`;

/** @param {HTMLInputElement} input @returns {number | undefined} nothing for a blank, NaN for what is no number */
export function numberIn(input) {
  const text = input.value.trim();
  if (!text) return undefined;
  const mark = input.closest("[data-decimal-mark]")?.getAttribute("data-decimal-mark");
  if (AMBIGUOUS.test(text)) return mark ? Number(text.replace(/[.,]/, (found) => (found === mark ? "." : ""))) : NaN;
  const value = DECIMAL.test(text) ? Number(text.replace(",", ".")) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** @param {HTMLInputElement} input @returns {string | undefined} why it cannot be read */
export function numberFault(input) {
  if (!Number.isNaN(numberIn(input))) return undefined;
  const text = input.value.trim();
  return AMBIGUOUS.test(text)
    ? `“${text}” can be read in two ways. Write ${text.replace(/[.,]/, "")} or ${typed(Number(text.replace(",", ".")))}.`
    : `“${shorten(text, 40)}” is not a number. Write one such as 1500 or 2.5.`;
}

/** Refuses every number field in sight that cannot be read. @param {HTMLElement} root */
export function requireNumbers(root) {
  const faults = [...root.querySelectorAll("input")].flatMap((input) => {
    const message = input.inputMode === "decimal" && !input.closest("[hidden]") && numberFault(input);
    if (!message) return [];
    /** @type {string[]} */
    const [pointer = ""] = JSON.parse(input.closest("[data-pointers]")?.getAttribute("data-pointers") ?? "[]");
    return [{ pointer, message }];
  });
  if (faults.length > 0) throw new Refusal(422, faults);
}

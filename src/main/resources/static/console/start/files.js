import { h } from "../ui/dom.js";
import { Refusal } from "../ui/refusal.js";

/** @param {File} file */
export const stemOf = (file) => file.name.replace(/\.\w+$/, "");

/** @type {WeakMap<File, Blob>} */
const copies = new WeakMap();

/**
 * A copy in memory: a browser refuses to read a chosen file once it has been saved again.
 * @param {File} file @param {string} pointer where a failure belongs
 */
export async function contentsOf(file, pointer) {
  try {
    const copy = copies.get(file) ?? new Blob([await file.arrayBuffer()]);
    copies.set(file, copy);
    return copy;
  } catch {
    throw new Refusal(0, [{ pointer, message: `${file.name} cannot be read. Choose it again.` }]);
  }
}

/** A page cannot read a mended file until it is chosen again. @param {() => void} browse */
export const chooseAgain = (browse) => h("button", { className: "link", onclick: browse }, "Choose the file again");

/** The cells of the first line. Only a guess at the headers, for as long as the service refuses the file. @param {Blob} csv */
export async function firstCells(csv) {
  const [line = ""] = (await csv.slice(0, 1 << 14).text()).trimStart().split(/[\r\n]/, 1);
  const [cells = []] = [",", ";", "\t", "|"].map((mark) => line.split(mark)).sort((a, b) => b.length - a.length);
  return cells.map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
}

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

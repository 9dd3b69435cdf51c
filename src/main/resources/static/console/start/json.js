/** @import { PlanRequest } from "contract" */
/** @import { Source } from "./view.js" */
import { parseExactly, validate } from "../api/plans.js";
import { h } from "../ui/dom.js";
import { field, filePicker } from "../ui/fields.js";
import { shorten } from "../ui/format.js";
import { chooseAgain, stemOf, unicodeIn } from "./files.js";

/** A text area gets sluggish past this. */
const MOST_EDITABLE_BYTES = 300_000;

/** @param {() => void} onChange @returns {Source} */
export function jsonSource(onChange) {
  /** @type {File | undefined} */
  let file;
  let unread = false;
  /** @type {unknown} */
  let parsed;
  const editor = h("textarea", {
    name: "request",
    rows: 14,
    spellcheck: false,
    placeholder: '{"scenario": {…}}',
    oninput: () => {
      unread = false;
      onChange();
    },
  });
  const editorField = field("Or paste and edit it here", editor);
  const picker = filePicker(
    {
      name: "requestFile",
      title: "Request file",
      about: "Choose or drop a JSON file, as POST /v1/plans takes it.",
      accept: ".json,application/json",
    },
    (chosen) => {
      [file, unread, editor.value] = [chosen, true, ""];
      editorField.hidden = (chosen?.size ?? 0) > MOST_EDITABLE_BYTES;
      onChange();
    },
  );
  return {
    element: h("div", "stack", picker.element, editorField),
    wanted: "Choose or paste a request to begin.",
    verbatim: true,
    hasInput: () => Boolean(file || editor.value.trim()),
    async read(signal) {
      parsed = undefined;
      const loaded = file && (unread || editorField.hidden) ? await unicodeIn(file) : undefined;
      signal.throwIfAborted();
      if (loaded !== undefined && !editorField.hidden) [editor.value, unread] = [loaded, false];
      const text = (loaded ?? editor.value).replace(/^\uFEFF/, "");
      if (!text.trim()) return undefined;
      try {
        const request = /** @type {PlanRequest} */ (parseExactly(text));
        parsed = request;
        return { request: { name: file && stemOf(file), ...request }, text, origin: file ?? editor };
      } catch (syntaxError) {
        // The service's refusal says more than the browser's.
        await validate(text, signal);
        throw syntaxError;
      }
    },
    remedy: () => file && chooseAgain(picker.browse),
    evidence: ({ pointer }) => pointer && h("code", "", pointer, excerpt(parsed, pointer)),
  };
}

/** The innermost object on a pointer's path. @param {unknown} document @param {string} pointer */
function excerpt(document, pointer) {
  let [value, holder] = [document, undefined];
  for (const step of pointer.split("/").slice(1)) {
    value = Object(value)[step.replaceAll("~1", "/").replaceAll("~0", "~")];
    if (value && typeof value === "object" && !Array.isArray(value)) holder = Object(value);
  }
  return holder && ` in ${shorten(JSON.stringify(holder), 180)}`;
}

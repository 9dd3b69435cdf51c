/** @import { Fault } from "contract" */
/** @import { Slot } from "./file-slot.js" */
/** @import { siteControls } from "./site-controls.js" */
import { h } from "../ui/dom.js";
import { fieldTitle } from "../ui/wording.js";

/**
 * A button that does what a fault or warning of an import advises, if one click can.
 * @param {Fault & { code?: string }} item @param {Slot} slot its file @param {ReturnType<typeof siteControls>["controls"] & { bothWays: HTMLInputElement }} controls
 */
export function remedyFor({ code, message, pointer }, slot, controls) {
  const { sheet, headerLine, encoding, lonFirst } = slot.reading.controls;
  const { x, y, tasks } = slot.used();
  const header = pointer.split("/")[3]?.replaceAll("~1", "/").replaceAll("~0", "~");
  const meant = /If it is (\w+),/.exec(message)?.[1] ?? (message.includes("it names services") ? "service" : undefined);
  const ids = /Column '(.*)' seems to hold the ids/.exec(message)?.[1];

  if (`${code} ${message}`.includes("XY_LOOK_LIKE_DEGREES") && x && y) {
    const swapped = message.includes("x as lat");
    return h(
      "div",
      "actions",
      button("Read them as degrees", () =>
        slot.columns.choose([x, swapped ? "lat" : "lon"], [y, swapped ? "lon" : "lat"]),
      ),
      button("They are metres", () => slot.columns.choose([x, "x"], [y, "y"])),
    );
  }
  if (code === "SHARED_POSITION") return button("Merge the rows of each site", () => set(controls.mergeBy, "POSITION"));
  if (code === "OWNERS_ALIKE") return button("Join these owners", () => tick(controls.owners));
  if (code === "POSITION_AT_ZERO" && slot.part === "baseStations")
    return button("Take 0, 0 for no position", () => tick(controls.zeros));
  if (code === "COORDINATE_ORDER_ASSUMED") return button("Read the longitude first", () => tick(lonFirst));
  if (code === "DEMAND_COUNTED_TWICE" && tasks)
    return button("Ignore the stations' tasks", () => slot.columns.choose([tasks, ""]));
  if (code === "LINKS_ONE_WAY") return button("Use each link both ways", () => tick(controls.bothWays));
  if (code === "OTHER_SHEETS") return button("Choose the sheet", () => sheet.focus());
  if (code === "TITLE_SKIPPED") return button("Choose the header line", () => headerLine.focus());
  if (code === "NO_POSITION" || code === "CHOICE_LOST")
    return button("Pick the columns", () => slot.columns.element.querySelector("select")?.focus());
  if (message.includes("defaults.encoding")) return button("Choose the encoding", () => encoding.focus());
  if (message.includes('layout to "opencellid"'))
    return button("Read it as OpenCelliD", () => set(headerLine, "opencellid"));
  if (message.includes('mergeBy to "ID"'))
    return button("Merge rows with the same id", () => set(controls.mergeBy, "ID"));
  if (ids) return button(`Read “${ids}” as the id`, () => slot.columns.choose([ids, "id"]));
  if (meant && header) return button(`Read it as “${fieldTitle(meant)}”`, () => slot.columns.choose([header, meant]));
  return undefined;
}

/** @param {string} label @param {() => void} onclick */
const button = (label, onclick) => h("button", { className: "remedy", onclick }, label);

/** @param {HTMLSelectElement} list @param {string} value */
function set(list, value) {
  list.value = value;
  list.dispatchEvent(new Event("change"));
  list.focus();
}

/** @param {HTMLInputElement} box */
function tick(box) {
  box.closest("[hidden]")?.removeAttribute("hidden");
  if (!box.checked) box.click();
  box.focus();
}

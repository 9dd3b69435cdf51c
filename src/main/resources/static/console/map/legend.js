/** @import { Colouring, Group } from "./colourings.js" */
import { h } from "../ui/dom.js";
import { select } from "../ui/fields.js";
import { amount, count, shorten } from "../ui/format.js";
import { swatch } from "./marks.js";

/**
 * Names the colours. Each entry also picks its stations out as full marks among empty ones, which needs no colour.
 * @param {Colouring} colouring @param {(group: Group | undefined) => void} onPick
 */
export function legend(colouring, onPick) {
  const unlisted = colouring.groups.filter((group) => !colouring.legend.includes(group));
  const others = select("highlight", [
    ["", `Pick another ${colouring.title.toLowerCase()}…`],
    ...unlisted.map(
      ({ label, stations }, index) =>
        /** @type {[string, string]} */ ([`${index}`, `${shorten(label, 40)} (${stations.size})`]),
    ),
  ]);
  others.ariaLabel = "Pick out on the map";
  others.onchange = () => pick(others.value ? unlisted[Number(others.value)] : undefined);
  const entries = colouring.legend.map((group) => {
    const button = h(
      "button",
      { ariaPressed: "false", title: `Pick out: ${group.label}, ${count(group.stations.size, "station")}` },
      swatch(group.mark),
      shorten(group.label, 28),
      h("span", "muted", `(${amount(group.stations.size)})`),
    );
    button.onclick = () => {
      others.value = "";
      pick(button.ariaPressed === "true" ? undefined : group);
    };
    return { group, button };
  });

  /** @param {Group | undefined} picked */
  function pick(picked) {
    entries.forEach(({ group, button }) => (button.ariaPressed = String(group === picked)));
    onPick(picked);
  }

  return h(
    "div",
    { className: "legend", role: "group", ariaLabel: "Legend" },
    entries.map(({ button }) => button),
    unlisted.length > 0 && others,
  );
}

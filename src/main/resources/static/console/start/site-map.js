/** @import { Scenario } from "contract" */
/** @import { Tiles } from "../map/network-map.js" */
import { geographyOf } from "../map/geography.js";
import { getTiles, networkMap } from "../map/network-map.js";
import { fill, h } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { COLOURS } from "../ui/palette.js";

/** The sites before planning: a wrong column or unit shows at a glance. */
export function siteMap() {
  const element = h("figure", { className: "slot sites", hidden: true });
  let drawing = new AbortController();
  let drawn = "";

  /** @param {Scenario | undefined} scenario @param {AbortSignal} signal */
  async function show(scenario, signal) {
    const placed = scenario?.baseStations.filter(({ position }) => position) ?? [];
    const now = JSON.stringify([
      placed.map(({ id, position, rangeM }) => [id, position, rangeM]),
      scenario?.radio?.rangeM,
      scenario?.users.length,
    ]);
    if (now === drawn) return;
    /** @type {Tiles} */
    const tiles = placed.length > 0 ? await getTiles(signal) : {};
    drawing.abort();
    [drawing, drawn, element.hidden] = [new AbortController(), now, placed.length === 0];
    if (!scenario || element.hidden) return;
    const surface = h("div", { className: "map", role: "application", ariaLabel: "Map of the sites" });
    const geography = geographyOf(scenario);
    const about = `${count(placed.length, "station")}, read in ${geography.onEarth ? "degrees" : "metres"}. Check the scale and the shape.`;
    fill(element, surface, h("figcaption", "", h("small", "muted", about)));
    const looks = new Map(placed.map(({ id }) => [id, { mark: { colours: [COLOURS.accent], scale: 0.6 }, label: id }]));
    networkMap(
      surface,
      { geography, looks, coverage: false, served: [] },
      { tiles, signal: drawing.signal, onPick: () => {} },
    );
  }

  return { element, show };
}

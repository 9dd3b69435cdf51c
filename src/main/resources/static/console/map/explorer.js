/** @import { BaseStation, Scenario } from "contract" */
/** @import { Child } from "../ui/dom.js" */
/** @import { Colouring, Group } from "./colourings.js" */
/** @import { Tiles } from "./network-map.js" */
/** @import { Scene } from "./painter.js" */
import { fill, h } from "../ui/dom.js";
import { radios } from "../ui/fields.js";
import { count } from "../ui/format.js";
import { COLOURS } from "../ui/palette.js";
import { inAddress, putInAddress } from "../ui/place.js";
import { EMPTY } from "./colourings.js";
import { finder } from "./finder.js";
import { geographyOf, sharingSpot } from "./geography.js";
import { legend } from "./legend.js";
import { networkMap } from "./network-map.js";

/**
 * @typedef {object} Subject what an explorer is about
 * @property {Scenario} scenario
 * @property {[Colouring, ...Colouring[]]} colourings the first is shown first
 * @property {(open: (station: string) => void) => Child[]} overview stands beside the map until a station is chosen
 * @property {(station: BaseStation, visit: Visit) => Child[]} details
 *
 * @typedef {{ signal: AbortSignal, onServed: (users: string[]) => void }} Visit of one station
 */

/**
 * The map, with one station's details beside it.
 * @param {Subject} subject @param {Tiles} tiles @param {AbortSignal} signal
 */
export function explorer({ scenario, colourings, overview, details }, tiles, signal) {
  const geography = geographyOf(scenario);
  /** @type {Scene} */
  const scene = { geography, looks: new Map(), coverage: false, served: [] };
  const [first] = colourings;
  const modes = radios(
    { name: "colouring", legend: "Colour by", look: "segments", value: first.title },
    colourings.map(({ title }) => ({ value: title, title })),
    (title) => colourBy(colourings.find((colouring) => colouring.title === title) ?? first),
  );
  const surface = h("div", {
    className: "map",
    role: "application",
    ariaLabel: "Map. Arrow keys pan, plus and minus zoom.",
  });
  const key = h("div", "key");
  const panel = h("aside", { className: "panel", tabIndex: -1, ariaLabel: "Station details" });
  const drawn = geography.sites.size > 0;
  const unplaced = scenario.baseStations.length - geography.sites.size;
  const help =
    " Press an entry to pick out its stations." +
    (scenario.users.some((user) => user.position) ? " Small dots are users." : "") +
    (!geography.ranged || (geography.onEarth && tiles.tileUrl) ? "" : " Shading shows the stations' range.") +
    (unplaced > 0 ? ` Not drawn, for lack of a position: ${count(unplaced, "station")}.` : "");
  const section = h(
    "section",
    drawn ? "card explorer" : "card explorer mapless",
    h(
      "div",
      "toolbar",
      h("h2", "", drawn ? "Map" : "Station details"),
      !drawn && h("small", "muted", "No station has a position, so there is no map."),
      drawn && colourings.length > 1 && h("div", "actions", h("span", "muted", "Colour by"), modes),
      finder(scenario.baseStations, open),
    ),
    drawn && h("div", "atlas", surface, key),
    panel,
  );
  const map = drawn ? networkMap(surface, scene, { tiles, signal, onPick: pick }) : undefined;

  /** @param {Colouring} colouring */
  function colourBy(colouring) {
    fill(
      key,
      legend(colouring, (group) => dress(colouring, group)),
      h("small", "muted", colouring.about, help),
    );
    dress(colouring);
  }

  /** @param {Colouring} colouring @param {Group} [picked] */
  function dress(colouring, picked) {
    const vivid = picked?.mark.colours.some((colour) => colour !== COLOURS.neutral);
    const full = picked && vivid ? picked.mark : { colours: [COLOURS.ink] };
    for (const [id, { mark, says }] of colouring.looks) {
      scene.looks.set(id, {
        mark: !picked ? mark : picked.stations.has(id) ? full : EMPTY,
        label: says ? `${id}: ${says}` : id,
      });
    }
    map?.refresh();
  }

  let reading = new AbortController();
  signal.addEventListener("abort", () => reading.abort());

  /** @param {string} [stationId] nothing for the overview */
  function choose(stationId) {
    reading.abort();
    reading = new AbortController();
    const station = scenario.baseStations.find(({ id }) => id === stationId);
    putInAddress("station", station?.id);
    Object.assign(scene, { selected: station && geography.sites.get(station.id), served: [] });
    map?.refresh();
    /** @param {string[]} users */
    const onServed = (users) => {
      scene.served = users.flatMap((user) => geography.users.get(user) ?? []);
      map?.refresh();
    };
    fill(
      panel,
      station ? [...header(station), ...details(station, { signal: reading.signal, onServed })] : overview(open),
    );
    panel.scrollTop = 0;
  }

  /** @param {BaseStation} station */
  function header({ id, zone, owner }) {
    const onclick = () => {
      choose();
      panel.focus({ preventScroll: true });
    };
    const belongs = [zone && `Zone ${zone}`, owner && owner !== id && `Owner ${owner}`].filter(Boolean);
    const alsoHere = scene.selected ? sharingSpot(geography, scene.selected) : [];
    return [
      h(
        "header",
        "",
        h("div", "", h("h3", "title", id), h("p", "muted", belongs.join(" · "))),
        h("button", { className: "quiet", ariaLabel: "Close the station", onclick }, "✕"),
      ),
      alsoHere.length > 0 &&
        h(
          "div",
          "chips",
          h("span", "muted", "Also on this spot:"),
          alsoHere.map((other) => h("button", { className: "link", onclick: () => open(other) }, other)),
        ),
    ];
  }

  /** On a phone the details are below the map. @param {string} stationId */
  function pick(stationId) {
    choose(stationId);
    panel.firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  /** @param {string} stationId */
  function open(stationId) {
    choose(stationId);
    if (scene.selected) map?.reveal(scene.selected);
    panel.focus({ preventScroll: true });
    section.scrollIntoView({ block: "nearest" });
    panel.firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  colourBy(first);
  choose(inAddress("station"));
  if (scene.selected) map?.reveal(scene.selected);
  return { element: section, open };
}

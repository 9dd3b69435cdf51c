/** @import { Site } from "./geography.js" */
/** @import { Scene } from "./painter.js" */
import * as L from "../../webjars/leaflet/dist/leaflet-src.esm.js";
import { json } from "../api/client.js";
import { h } from "../ui/dom.js";
import { extentsOf, latLngOf } from "./geography.js";
import { paint } from "./painter.js";

/** @typedef {{ tileUrl?: string, tileAttribution?: string }} Tiles */

/** @param {AbortSignal} signal @returns {Promise<Tiles>} */
export const getTiles = (signal) => json("console/settings.json", { signal });

const PICK_PX = 18;
const PADDING = L.point(28, 28);
/** The canvas overhangs the view by this share on each side, so a drag moves a finished picture. */
const OVERHANG = 0.4;

/**
 * Leaflet pans and zooms; one canvas draws every station, since a layer for each would not keep up with thousands.
 * @param {HTMLElement} element
 * @param {Scene} scene
 * @param {{ tiles: Tiles, signal: AbortSignal, onPick: (id: string) => void }} options
 */
export function networkMap(element, scene, { tiles, signal, onPick }) {
  const { geography } = scene;
  const extents = extentsOf(geography);
  const map = L.map(element, {
    crs: geography.crs,
    minZoom: geography.onEarth ? 0 : -24,
    maxZoom: geography.onEarth ? 21 : 6,
    zoomSnap: 0.1,
    zoomAnimation: false,
    attributionControl: false,
    scrollWheelZoom: false,
  });
  if (geography.onEarth && tiles.tileUrl) addTiles(map, tiles.tileUrl, tiles.tileAttribution);
  scene.coverage = !(geography.onEarth && tiles.tileUrl);
  L.control.scale({ imperial: false }).addTo(map);
  addButton(map, "Show all", () => map.fitBounds(extents.all, { padding: PADDING, animate: false }));
  const canvas = h("canvas");
  map.getPanes().overlayPane.append(canvas);

  let radius = 0;
  function redraw() {
    const size = map.getSize();
    const overhang = size.multiplyBy(OVERHANG).round();
    const { x: width, y: height } = size.add(overhang).add(overhang);
    const corner = map.containerPointToLayerPoint(overhang.multiplyBy(-1)).round();
    const { x: left, y: top } = corner.add(map.getPixelOrigin());
    L.DomUtil.setPosition(canvas, corner);
    const density = Math.min(2, devicePixelRatio);
    Object.assign(canvas, { width: width * density, height: height * density });
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
    const pen = canvas.getContext("2d");
    if (!pen) return;
    pen.scale(density, density);
    const scale = 2 ** map.getZoom();
    const view = { scale, left: left + overhang.x, top: top + overhang.y, width: size.x, height: size.y };
    radius = paint(pen, scene, { scale, left, top, width, height }, view);
  }

  let pending = 0;
  function refresh() {
    cancelAnimationFrame(pending);
    pending = requestAnimationFrame(() => signal.aborted || redraw());
  }

  /** @param {L.LeafletMouseEvent} event */
  function siteAt({ latlng }) {
    const { x, y } = map.project(latlng, 0);
    const step = radius / 2 ** map.getZoom();
    let least = (PICK_PX / 2 ** map.getZoom()) ** 2;
    /** @type {Site | undefined} */
    let nearest;
    for (const site of geography.sites.values()) {
      const distance = (site.x + site.aside.x * step - x) ** 2 + (site.y + site.aside.y * step - y) ** 2;
      if (distance < least) [least, nearest] = [distance, site];
    }
    return nearest;
  }

  const tip = L.tooltip({ direction: "top", offset: [0, -12], opacity: 1 });
  map.on("mousemove", (event) => {
    const site = event.originalEvent.buttons ? undefined : siteAt(event);
    element.classList.toggle("pointing", Boolean(site));
    if (!site) tip.remove();
    else
      tip
        .setLatLng(latLngOf(geography, site))
        .setContent(h("span", "tip", scene.looks.get(site.id)?.label))
        .addTo(map);
  });
  map.on("mouseout movestart", () => tip.remove());
  map.on("click", (event) => {
    const site = siteAt(event);
    if (site) onPick(site.id);
  });
  // The wheel scrolls the page until the map is chosen.
  map.on("focus", () => map.scrollWheelZoom.enable()).on("blur", () => map.scrollWheelZoom.disable());
  // The map follows its element's size until the user moves it.
  let moved = false;
  function fit() {
    // Out of the page it has no size to fit to, and needs a view all the same.
    if (element.clientWidth === 0) map.setView(extents.first.getCenter(), 0, { animate: false });
    else map.fitBounds(extents.first, { padding: PADDING, animate: false });
    moved = false;
  }
  map.on("moveend zoom", refresh).on("movestart", () => (moved = true));
  fit();
  /** To be revealed once the map is in the page. @type {Site | undefined} */
  let awaited;
  const sizes = new ResizeObserver(() => {
    if (element.clientWidth === 0) return;
    map.invalidateSize();
    if (!moved) fit();
    if (awaited) reveal(awaited);
  });
  sizes.observe(element);
  signal.addEventListener("abort", () => {
    sizes.disconnect();
    map.remove();
  });

  /** Brings a station into view, near enough to see its reach. @param {Site} site */
  function reveal(site) {
    awaited = element.clientWidth === 0 ? site : undefined;
    if (awaited) return;
    const centre = latLngOf(geography, site);
    const near = site.reach > 0 ? Math.log2(70 / site.reach) : -Infinity;
    if (near <= map.getZoom() && map.getBounds().pad(-0.1).contains(centre)) return;
    map.setView(centre, Math.max(near, map.getZoom()), { animate: false });
  }

  return { refresh, reveal };
}

/** @param {L.Map} map @param {string} url @param {string} [credit] */
function addTiles(map, url, credit) {
  L.tileLayer(url, { maxNativeZoom: 19, maxZoom: 21, opacity: 0.7 }).addTo(map);
  if (credit) addControl(map, "bottomright", h("span", "leaflet-control-attribution", credit));
}

/** @param {L.Map} map @param {string} label @param {() => void} onclick */
function addButton(map, label, onclick) {
  addControl(map, "topright", h("button", { onclick }, label));
}

/** @param {L.Map} map @param {L.ControlPosition} position @param {HTMLElement} element */
function addControl(map, position, element) {
  L.DomEvent.disableClickPropagation(element);
  Object.assign(new L.Control({ position }), { onAdd: () => element }).addTo(map);
}

/** @type {Map<number, Map<string, unknown>>} */
const places = new Map();

/** What a page remembers for as long as its entry in the browser's history lasts, so that Back finds it as it was. */
export function currentPlace() {
  if (typeof history.state !== "number") history.replaceState(Math.random(), "");
  const place = places.get(history.state) ?? new Map();
  places.set(history.state, place);
  return place;
}

/** @template {object} T @param {string} name @param {T} initial @returns {T} the same object on coming back */
export function remembered(name, initial) {
  const place = currentPlace();
  if (!place.has(name)) place.set(name, initial);
  return /** @type {T} */ (place.get(name));
}

/** @param {string} name */
export const inAddress = (name) => new URLSearchParams(location.hash.split("?")[1]).get(name) ?? undefined;

/** Changes the address without leaving the page. @param {string} name @param {string | undefined} value */
export function putInAddress(name, value) {
  const [path, before] = location.hash.split("?");
  const query = new URLSearchParams(before);
  if (value === undefined) query.delete(name);
  else query.set(name, value);
  history.replaceState(history.state, "", query.size > 0 ? `${path}?${query}` : path);
}

/** Draws the page anew, as when its address changes. */
export const redraw = () => dispatchEvent(new Event("hashchange"));

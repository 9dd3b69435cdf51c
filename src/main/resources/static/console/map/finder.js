import { fill, h } from "../ui/dom.js";

const MOST_SUGGESTIONS = 20;

/** Opens a station by its id, which is also how the keyboard reaches one. @param {{ id: string }[]} stations @param {(id: string) => void} open */
export function finder(stations, open) {
  const suggestions = h("datalist", { id: "station-ids" });
  const input = h("input", {
    type: "search",
    name: "station",
    placeholder: "Find a station",
    ariaLabel: "Find a station",
    autocomplete: "off",
  });
  input.setAttribute("list", suggestions.id);
  const matches = () => {
    const text = input.value.trim().toLowerCase();
    return stations.filter(({ id }) => id.toLowerCase().includes(text)).map(({ id }) => id);
  };
  input.oninput = (event) => {
    input.setCustomValidity("");
    const found = matches();
    fill(
      suggestions,
      found.slice(0, MOST_SUGGESTIONS).map((value) => h("option", { value })),
    );
    const suggested = !(event instanceof InputEvent) || event.inputType === "insertReplacementText";
    if (suggested && found.includes(input.value)) open(input.value);
  };
  /** @param {Event} event */
  const onsubmit = (event) => {
    event.preventDefault();
    const found = matches();
    const best = found.find((id) => id.toLowerCase() === input.value.trim().toLowerCase()) ?? found[0];
    if (best) return open(found.includes(input.value) ? input.value : best);
    input.setCustomValidity("No station's id contains this.");
    input.reportValidity();
  };
  return h("form", { className: "finder", role: "search", onsubmit }, input, suggestions);
}

import { forgetTokenButton } from "./api/token.js";
import { h } from "./ui/dom.js";
import { failure } from "./ui/notices.js";

/** @typedef {{ show: (page: HTMLElement, signal: AbortSignal, argument: string) => void | Promise<void> }} View */

/**
 * Views load on demand, so the first page does not wait for the chart library.
 * @type {[RegExp, () => Promise<View>][]}
 */
const VIEWS = [
  [/^(?:#\/?)?$/, () => import("./start/view.js")],
  [/^#\/plans\/?$/, () => import("./history/view.js")],
  [/^#\/plans\/([\w-]+)$/, () => import("./plan/view.js")],
  [/^#\/compare\/([\w,-]+)$/, () => import("./compare/view.js")],
];

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const nav = /** @type {HTMLElement} */ (document.querySelector("nav"));
let visit = new AbortController();

async function route() {
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  const hash = location.hash;
  const page = h("div", "page");
  main.replaceChildren(page);
  scrollTo(0, 0);
  for (const link of nav.querySelectorAll("a")) {
    link.ariaCurrent = link.getAttribute("href") === (hash || "#/") ? "page" : null;
  }
  try {
    const match = VIEWS.find(([pattern]) => pattern.test(hash));
    if (!match) throw new Error("There is no page at this address.");
    const view = await match[1]();
    if (!signal.aborted) await view.show(page, signal, match[0].exec(hash)?.[1] ?? "");
  } catch (error) {
    if (signal.aborted) return;
    page.replaceChildren(
      h("h1", "", "This page cannot be shown"),
      failure(error),
      h(
        "div",
        "actions",
        h("button", { onclick: route }, "Try again"),
        h("a", { className: "button", href: "#/plans" }, "See all plans"),
      ),
    );
  }
}

nav.append(forgetTokenButton);
addEventListener("hashchange", () => {
  main.focus({ preventScroll: true });
  route();
});
route();

import { awaitRecovery } from "./api/outage.js";
import { forgetTokenButton } from "./api/token.js";
import { busy, h } from "./ui/dom.js";
import { failure } from "./ui/notices.js";
import { remembered } from "./ui/place.js";
import { afterOutage, NO_ANSWER } from "./ui/refusal.js";

/** @typedef {{ show: (page: HTMLElement, signal: AbortSignal, argument: string) => void | Promise<void> }} View */

/**
 * The first page does not wait for the other views, which bring the chart library.
 * @type {[RegExp, () => Promise<View>][]}
 */
const VIEWS = [
  [/^(?:#\/?)?$/, () => import("./start/view.js")],
  [/^#\/plans\/?$/, () => import("./history/view.js")],
  [/^#\/plans\/([\w-]+)$/, () => import("./plan/view.js")],
  [/^#\/compare\/([\w,-]+)$/, () => import("./compare/view.js")],
  [/^#\/networks\/?$/, () => import("./networks/list.js")],
  [/^#\/networks\/([a-z0-9-]+(?:\/[a-z-]+)?)$/, () => import("./networks/view.js")],
];

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const nav = /** @type {HTMLElement} */ (document.querySelector("nav"));
let visit = new AbortController();
let scroll = { top: 0 };

async function route() {
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  const [hash = ""] = location.hash.split("?");
  scroll.top = scrollY;
  scroll = remembered("scroll", { top: 0 });
  const page = h("div", "page", busy("Loading"));
  main.replaceChildren(page);
  scrollTo(0, 0);
  for (const link of nav.querySelectorAll("a")) {
    const section = hash.startsWith("#/networks") ? "#/networks" : hash || "#/";
    link.ariaCurrent = link.getAttribute("href") === section ? "page" : null;
  }
  /** @type {() => unknown} */
  let retry = route;
  try {
    const match = VIEWS.find(([pattern]) => pattern.test(hash));
    if (!match) throw new Error("There is no page at this address.");
    const view = await match[1]().catch(() => {
      // A browser never asks again for a module that failed to load.
      retry = () => location.reload();
      awaitRecovery();
      throw NO_ANSWER;
    });
    if (!signal.aborted) await view.show(page, signal, match[0].exec(hash)?.[1] ?? "");
    if (!signal.aborted && scroll.top > 0) scrollTo(0, scroll.top);
  } catch (error) {
    if (signal.aborted) return;
    afterOutage(error, retry, signal);
    page.replaceChildren(
      h("h1", "", "This page cannot be shown"),
      failure(error),
      h(
        "div",
        "actions",
        h("button", { onclick: retry }, "Try again"),
        h("a", { className: "button", href: "#/plans" }, "See all plans"),
      ),
    );
  }
}

history.scrollRestoration = "manual";
nav.append(forgetTokenButton);
addEventListener("hashchange", () => {
  main.focus({ preventScroll: true });
  route();
});
route();
// Loaded now, they are there during an outage too.
setTimeout(() => VIEWS.forEach(([, load]) => load().catch(() => {})), 500);

/** @import { Fault, PlanRequest, Summary, Warning } from "contract" */
/** @import { Child } from "../ui/dom.js" */
import { startComparison } from "../api/comparison.js";
import { submit, validate } from "../api/plans.js";
import { busy, card, fill, h, heading } from "../ui/dom.js";
import { radios } from "../ui/fields.js";
import { count } from "../ui/format.js";
import { actionButton, answersFor, isMisreading, placeNotices } from "../ui/notices.js";
import { requireNumbers } from "../ui/numbers.js";
import { afterOutage, faultsOf, Refusal } from "../ui/refusal.js";
import { jsonSource } from "./json.js";
import { planOptions } from "./options.js";
import { sampleSource } from "./samples.js";
import { spreadsheetSource } from "./spreadsheets.js";

/**
 * A way to come by a request.
 * @typedef {object} Source
 * @property {HTMLElement} element
 * @property {string} wanted what to do while it has nothing
 * @property {(signal: AbortSignal) => Promise<Draft | undefined>} read
 * @property {(item: Fault) => Child} [evidence] shown with a notice
 * @property {boolean} [verbatim] whether notices keep the API's field names
 * @property {() => boolean} [hasInput] whether it holds work that a reload would lose
 * @property {(faults: Fault[]) => Child} [remedy] a button that helps to mend them
 *
 * @typedef {object} Draft
 * @property {PlanRequest} request
 * @property {object} origin the file or control that it came from
 * @property {string} [text]
 * @property {Warning[]} [warnings]
 */

const TYPING_MS = 350;
/** The service stops looking at this many. */
const MOST_FAULTS = 100;
/** The same input would be refused again. */
const BAD_INPUT = new Set([400, 413, 415, 422]);

/** Kept between visits, so that coming back finds the files and settings as they were. @type {HTMLElement | undefined} */
let form;

/** @param {HTMLElement} page */
export function show(page) {
  form ??= startForm();
  fill(
    page,
    heading("New plan", "Find out which services each base station should cache, and what cooperating saves."),
    form,
  );
}

function startForm() {
  const sources = { sheets: spreadsheetSource(changed), sample: sampleSource(changed), json: jsonSource(changed) };
  /** @type {Source} */
  let source = sources.sheets;
  const tabs = radios(
    { name: "source", legend: "Start from", look: "segments", value: "sheets" },
    /** @type {const} */ ([
      { value: "sheets", title: "Spreadsheets" },
      { value: "sample", title: "Sample" },
      { value: "json", title: "JSON" },
    ]).slice(),
    (name) => {
      source = sources[name];
      fill(stage, source.element);
      changed();
    },
  );
  const stage = h("div", "", source.element);
  const network = answersFor(card("1. Your network", "", tabs, stage), "");
  const options = planOptions();
  const state = h("div", { className: "state", role: "status" });
  const outlet = h("div", "notices");
  const buttons = [
    actionButton("Make a plan", outlet, () => run(open), "primary"),
    actionButton("Compare all strategies", outlet, () => run(startComparison)),
  ];

  let checking = new AbortController();
  /** @type {Promise<PlanRequest | undefined>} */
  let accepted = Promise.resolve(undefined);

  let unplanned = false;
  let starting = false;
  addEventListener("beforeunload", (event) => {
    if ((unplanned || network.isConnected) && Object.values(sources).some(({ hasInput }) => hasInput?.()))
      event.preventDefault();
  });

  function changed() {
    unplanned = true;
    checking.abort();
    checking = new AbortController();
    accepted = check(checking.signal);
  }

  /** @param {AbortSignal} signal */
  async function check(signal) {
    tell(busy("Checking the network"), true);
    fill(outlet);
    await new Promise((resolve) => setTimeout(resolve, TYPING_MS));
    try {
      signal.throwIfAborted();
      requireNumbers(source.element);
      const draft = await source.read(signal);
      const validation = draft && (await validate(draft.text ?? JSON.stringify(draft.request), signal));
      signal.throwIfAborted();
      const warnings = [...(draft?.warnings ?? []), ...(validation?.warnings ?? [])];
      placeNotices(network, "warning", warnings, source);
      if (draft) options.adopt(draft.request, draft.origin);
      tell(validation ? ready(validation.summary, warnings, reveal) : source.wanted, Boolean(validation));
      return draft?.request;
    } catch (error) {
      if (signal.aborted) return undefined;
      refuse(error);
      afterOutage(error, changed, signal);
      return undefined;
    }
  }

  const reveal = () =>
    (network.querySelector(".misreading") ?? network.querySelector(".notice"))?.scrollIntoView({ block: "center" });

  /** @param {unknown} error */
  function refuse(error) {
    const faults = faultsOf(error);
    placeNotices(network, "error", faults, source);

    const again =
      error instanceof Refusal && BAD_INPUT.has(error.status)
        ? source.remedy?.(faults)
        : h("button", { className: "link", onclick: changed }, "Check again");
    tell(
      h(
        "div",
        "actions",
        h("b", "", `${faults.length < MOST_FAULTS ? "" : "At least "}${count(faults.length, "error")} to mend.`),
        h("button", { className: "link", onclick: reveal }, "Show me"),
        again,
      ),
      false,
    );
  }

  /** @param {Child} content @param {boolean} mayRun */
  function tell(content, mayRun) {
    fill(state, content);
    buttons.forEach((button) => (button.disabled = !mayRun));
  }

  /** @param {(request: PlanRequest) => Promise<void>} start */
  async function run(start) {
    if (starting) return;
    starting = true;
    try {
      const request = await accepted;
      if (!request || !options.check()) return;
      await start(options.apply(request));
      unplanned = false;
    } finally {
      starting = false;
    }
  }

  tell(source.wanted, false);
  return h(
    "div",
    "start",
    network,
    card("2. Strategy", "", options.element, state, h("div", "actions", buttons), outlet),
  );
}

/** @param {PlanRequest} request */
async function open(request) {
  location.hash = `#/plans/${(await submit(request)).id}`;
}

/** @param {Summary} summary @param {Warning[]} warnings @param {() => void} reveal */
function ready({ baseStations, owners, users, services }, warnings, reveal) {
  const sizes = [
    count(baseStations, "station"),
    owners < baseStations && count(owners, "owner"),
    count(users, "user"),
    count(services, "service"),
  ];
  if (warnings.some(isMisreading)) {
    const link = h("button", { className: "link", onclick: reveal }, "Show me");
    return h(
      "p",
      "doubt",
      h("b", "", "Probably misread: "),
      `${sizes.filter(Boolean).join(", ")}. Check this before you plan. `,
      link,
    );
  }
  const caveat = warnings.length > 0 ? `, with ${count(warnings.length, "warning")}` : "";
  return h("p", "", h("b", "", `Ready${caveat}: `), sizes.filter(Boolean).join(", "));
}

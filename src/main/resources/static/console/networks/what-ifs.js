/** @import { PricedCase, Scenario, WhatIf, WhatIfResult } from "contract" */
/** @import { Network } from "../api/networks.js" */
/** @import { Subject } from "../map/explorer.js" */
/** @import { Tiles } from "../map/network-map.js" */
import { send } from "../api/client.js";
import { material } from "../api/measures.js";
import { networkPath } from "../api/networks.js";
import { byAmount } from "../map/colourings.js";
import { explorer } from "../map/explorer.js";
import { getTiles } from "../map/network-map.js";
import { card, h, part } from "../ui/dom.js";
import { checkbox, radios } from "../ui/fields.js";
import { amount, percent, shareOf, signed } from "../ui/format.js";
import { actionButton, caution } from "../ui/notices.js";
import { facts, link, meter } from "../ui/parts.js";
import { inAddress, putInAddress } from "../ui/place.js";
import { columnIfAny, numberColumn, table } from "../ui/table.js";
import { caseForm, caseInWords } from "./cases.js";
import { jobPlace } from "./job.js";

const SHORTLIST = 8;

/** @type {{ value: string, title: string, each?: "STATION" | "ZONE", fields?: string[] }[]} */
const QUESTIONS = [
  { value: "station", title: "Lose each station", each: "STATION", fields: ["factor"] },
  { value: "zone", title: "Lose each zone", each: "ZONE", fields: ["factor"] },
  { value: "add", title: "Enlarge each station", each: "STATION", fields: ["added", "resource"] },
  { value: "one", title: "One case" },
];

/** @param {Network} network @param {AbortSignal} signal */
export async function whatIfs({ name, scenario, currentPlan }, signal) {
  if (!currentPlan)
    return [card("What-ifs", "", h("p", "empty", "They start from the current plan. Apply one first."))];
  const tiles = await getTiles(signal);
  const form = caseForm(scenario);
  const questions = QUESTIONS.filter(
    ({ value }) => (value !== "zone" || form.hasZones) && (value !== "add" || form.hasResources),
  );
  let question = QUESTIONS[0];
  const replan = checkbox("replan", "Also plan each case anew, which takes longer", () => {});
  const choice = radios(
    { name: "question", legend: "Question", look: "segments", value: "station" },
    questions,
    (value) => {
      question = questions.find((one) => one.value === value);
      form.showOnly(question?.fields);
      // A purchase is always planned anew.
      replan.element.hidden = value === "add";
    },
  );
  form.showOnly(question?.fields);
  const answer = jobPlace(
    "Working out the cases",
    (/** @type {WhatIf} */ { result }, shown) => result && outcome(result, scenario, tiles, shown),
    signal,
  );

  async function run() {
    const given = form.value();
    if (question?.value === "add" && !given.add) throw new Error("Say how much to add.");
    const request = question?.each ? { ...given, each: question.each } : { cases: [given] };
    /** @type {WhatIf} */
    const { id } = await send("POST", `${networkPath(name)}/current/what-ifs`, {
      ...request,
      replan: replan.input.checked || undefined,
    });
    putInAddress("what-if", id);
    answer.show(`v1/what-ifs/${id}`);
  }

  const last = inAddress("what-if");
  if (last) answer.show(`v1/what-ifs/${encodeURIComponent(last)}`);
  const outlet = h("div", "notices");
  const about = "Prices one period of the current plan after a loss, more demand or a purchase. It changes nothing.";
  const actions = h("div", "actions", actionButton("Work it out", outlet, run), replan.element);
  return [card("What-ifs", about, choice, form.element, actions, outlet), answer.element];
}

/** @param {WhatIfResult} result @param {Scenario} scenario @param {Tiles} tiles @param {AbortSignal} signal */
function outcome({ base, replannedBase, cases, casesAsked }, scenario, tiles, signal) {
  const buying = cases.every((one) => one.case?.add);
  // A purchase shows only in a new plan. One of the whole network is held against a new plan without the purchase.
  /** @param {Pick<PricedCase, "replanned" | "neighbourhood">} [one] */
  const baseOf = (one) => (buying && one?.replanned && !one.neighbourhood && replannedBase) || base;
  const rows = cases.map((one) => {
    const { down, downZones, at } = one.case ?? {};
    const inZones = downZones?.length
      ? scenario.baseStations.filter(({ zone }) => zone && downZones.includes(zone))
      : [];
    const extra = material(((buying && one.replanned) || one.totals).cost - baseOf(one).cost, base);
    return {
      ...one,
      title: caseInWords(one.case ?? {}),
      extra,
      stations: [...(down ?? []), ...(at ?? []), ...inZones.map(({ id }) => id)],
    };
  });
  rows.sort((a, b) => (buying ? a.extra - b.extra : b.extra - a.extra));
  const list = table(
    "Cases",
    [
      { title: "Case", value: ({ title }) => title },
      numberColumn("Cost", ({ totals }) => totals.cost),
      columnIfAny("Cost, planned anew", ({ replanned }) => replanned?.cost),
      numberColumn("Difference", ({ extra }) => extra, signed),
      numberColumn("Workload in the cloud", ({ totals }) => totals.cloudWorkload),
      columnIfAny("Late tasks", ({ totals }) => totals.lateTasks),
    ],
    rows,
    { pageSize: 10, file: "what-ifs.csv" },
  );
  const [top] = rows;
  const before = baseOf(top);
  const effect =
    top &&
    (top.extra === 0
      ? "costs the same"
      : `costs ${percent(shareOf(Math.abs(top.extra), before.cost))} ${top.extra > 0 ? "more" : "less"}`);
  const lead = rows.length < 2 ? "With" : buying ? "At best, with" : "At worst, with";
  return [
    cases.length < casesAsked &&
      caution(`It was stopped or ran out of time, after ${amount(cases.length)} of ${amount(casesAsked)} cases.`),
    part(
      top ? `${lead} ${top.title}, a period ${effect}` : "No case was worked out",
      `With no change, a period costs ${amount(before.cost)}${before === base ? "" : " when planned anew"}${before.lateTasks ? `, with ${amount(before.lateTasks)} late tasks` : ""}.`,
    ),
    rows.length > 1 && explorer(subject(rows, buying, scenario), tiles, signal).element,
    card("Cases", "", list),
  ];
}

/**
 * @param {{ title: string, extra: number, stations: string[] }[]} rows the one that matters most first
 * @param {boolean} buying @param {Scenario} scenario
 * @returns {Subject}
 */
function subject(rows, buying, scenario) {
  /** @param {{ extra: number }} [row] */
  const weight = (row) => Math.max(0, (buying ? -1 : 1) * (row?.extra ?? 0));
  const cases = new Map(rows.flatMap((row) => row.stations.map((id) => [id, row])));
  const words = buying
    ? { title: "Saving", about: "Larger and darker stations save more when enlarged.", none: "No saving" }
    : { title: "Extra cost", about: "Larger and darker stations cost more when lost.", none: "No extra cost" };
  return {
    scenario,
    colourings: [
      byAmount(
        words,
        scenario.baseStations.map(({ id }) => ({ id, value: weight(cases.get(id)) })),
      ),
    ],
    overview: (open) => [
      h("h3", "title", buying ? "Where it pays most" : "The worst losses"),
      ...rows.slice(0, SHORTLIST).map((row) =>
        meter(
          link(row.title, () => open(row.stations[0] ?? "")),
          signed(row.extra),
          weight(row),
          weight(rows[0]),
        ),
      ),
    ],
    details({ id }) {
      const row = cases.get(id);
      return [
        facts([
          ["Case", row?.title ?? "None"],
          ["Difference in cost", row && signed(row.extra)],
        ]),
      ];
    },
  };
}

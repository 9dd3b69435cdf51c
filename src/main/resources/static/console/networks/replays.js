/** @import { Replay, ReplayList } from "contract" */
/** @import { Network } from "../api/networks.js" */
import { json } from "../api/client.js";
import { networkPath, recordedPeriods, startReplay } from "../api/networks.js";
import { card, h } from "../ui/dom.js";
import { field, select } from "../ui/fields.js";
import { count, span } from "../ui/format.js";
import { actionButton, notices } from "../ui/notices.js";
import { caseForm, caseInWords } from "./cases.js";
import { forgottenSince } from "./health.js";
import { jobPlace } from "./job.js";
import { policyCards } from "./policies.js";

const SPANS = [24, 48, 168];

/** Starts replays, and shows the latest. @param {Network} network @param {AbortSignal} signal */
export async function replays(network, signal) {
  const { name, history, scenario } = network;
  if (!history) return [card("Replays", "", h("p", "empty", "A replay runs recorded demand. Record some first."))];
  const path = `${networkPath(name)}/replays`;
  const periods = select("replaySpan", [
    ...SPANS.filter((some) => some < history.periods).map(
      (some) => /** @type {[string, string]} */ ([`${some}`, `The last ${count(some, "period")}`]),
    ),
    ["", "All that is recorded"],
  ]);
  const form = caseForm(scenario);
  const latest = jobPlace(
    "Replaying",
    (/** @type {Replay} */ replay, shown) => {
      const supposed = replay.result?.case;
      const covered = `Demand ${span(replay.from, replay.to)}${supposed ? `, with ${caseInWords(supposed)}` : ""}.`;
      return (
        replay.result && [
          h("div", "notices", forgottenSince(network, replay, "This replay"), notices("warning", replay.warnings)),
          ...policyCards(replay.result, covered, shown),
        ]
      );
    },
    signal,
  );

  async function start() {
    const given = supposing.open ? form.value() : {};
    const changed = Object.values(given).some((value) => value !== undefined);
    const from = periods.value ? (await recordedPeriods(name)).at(-Number(periods.value)) : undefined;
    const { id } = await startReplay(name, { from, case: changed ? given : undefined });
    latest.show(`${path}/${id}`);
  }

  const [last] = /** @type {ReplayList} */ (await json(path, { signal })).replays;
  if (last) latest.show(`${path}/${last.id}`);
  const supposing = h("details", "", h("summary", "", "Suppose a loss, more demand or a purchase"), form.element);
  const outlet = h("div", "notices");
  const about =
    "Runs the recorded demand under several ways of caching, and shows what each would have cost. It changes nothing.";
  return [
    card(
      "Replays",
      about,
      h("div", "fields", field("What to replay", periods)),
      supposing,
      actionButton("Replay", outlet, start),
      outlet,
    ),
    latest.element,
  ];
}

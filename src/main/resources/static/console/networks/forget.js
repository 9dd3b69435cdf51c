/** @import { HistorySpan } from "contract" */
/** @import { Network } from "../api/networks.js" */
import { query, text } from "../api/client.js";
import { networkPath, recordedPeriods } from "../api/networks.js";
import { openDialog } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { field } from "../ui/fields.js";
import { count, span, TIME_ZONE } from "../ui/format.js";
import { actionButton } from "../ui/notices.js";
import { propose } from "./change.js";

/** It starts at the latest period, which is the one most often recorded by mistake. @param {Network} network @param {HistorySpan} history */
export function askToForget({ name, periodSeconds }, history) {
  const end = Date.parse(history.to);
  const [from, to] = [timeInput("from", end - periodSeconds * 1000), timeInput("to", end)];
  const outlet = h("div", "notices");

  async function preview() {
    if (!from.value || !to.value) throw new Error("Give both times in full.");
    const range = { from: new Date(from.value).toISOString(), to: new Date(to.value).toISOString() };
    if (range.from >= range.to) throw new Error("Give a time under “To” that is after the one under “From”.");
    const periods = await recordedPeriods(name, range);
    const [first, last] = [periods[0], periods.at(-1)];
    if (!first || !last) throw new Error("No demand is recorded in that time.");
    const what = `${count(periods.length, "period")}, ${span(first, Date.parse(last) + periodSeconds * 1000)}`;
    const effects = [
      h("p", "", h("b", "", `${what}.`)),
      h(
        "p",
        "",
        `Their demand is gone for good, and forecasts pass over them. That leaves ${count(history.periods - periods.length, "period")}.`,
      ),
      h(
        "p",
        "",
        "One that is already settled keeps its bill. To correct that, record its right demand and settle it again.",
      ),
    ];
    propose({ title: "Forget these periods?", effects, action: "Forget", done: `Forgot ${what}.`, harmful: true }, () =>
      text(`${networkPath(name)}/demand${query(range)}`, { method: "DELETE" }),
    );
  }

  openDialog(
    "Forget periods",
    h("p", "muted", `Every period that overlaps this time is forgotten. Times are in ${TIME_ZONE}.`),
    h("div", "fields", field("From", from), field("To", to)),
    outlet,
    h("div", "actions", actionButton("Review…", outlet, preview, "primary")),
  );
}

/** @param {string} name @param {number} instant */
function timeInput(name, instant) {
  const local = new Date(instant - new Date(instant).getTimezoneOffset() * 60_000);
  return h("input", { type: "datetime-local", name, value: local.toISOString().slice(0, 16) });
}

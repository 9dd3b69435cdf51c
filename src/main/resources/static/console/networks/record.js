/** @import { DemandReceipt } from "contract" */
/** @import { Network } from "../api/networks.js" */
/** @import { Entry } from "../ui/form.js" */
import { recordDemand } from "../api/networks.js";
import { contentsOf } from "../start/files.js";
import { busy, fill, h } from "../ui/dom.js";
import { filePicker } from "../ui/fields.js";
import { recordForm } from "../ui/form.js";
import { amount, count, span } from "../ui/format.js";
import { failure, notices } from "../ui/notices.js";
import { DECIMAL_MARKS } from "../ui/numbers.js";
import { facts, link } from "../ui/parts.js";
import { faultsOf } from "../ui/refusal.js";
import { PARAMETERS } from "../ui/wording.js";
import { propose } from "./change.js";

/** @type {Record<string, Partial<Entry>>} */
const CONTROLS = {
  userLabel: { blank: "user", hint: "Or the header of its column." },
  serviceLabel: { blank: "service", hint: "Or the header of its column." },
  user: { blank: "If the file has none" },
  service: { blank: "If the file has none" },
  series: { blank: "Such as {user} {service}" },
  dateOrder: {
    kind: [
      ["", "Detect"],
      ["DMY", "Day first"],
      ["MDY", "Month first"],
      ["YMD", "Year first"],
    ],
  },
  timeZone: { blank: "The network's" },
  decimalMark: { kind: DECIMAL_MARKS },
  encoding: { blank: "Such as GBK" },
  counter: {
    kind: [
      ["", "Detect"],
      [true, "Yes: take differences"],
      [false, "No"],
    ],
  },
  windowSeconds: { kind: "number", blank: "One period" },
};

/** Takes a file of demand, shows what it would record, and records it once that is confirmed. @param {Network} network */
export function recorder({ name }) {
  const form = recordForm(
    Object.entries(PARAMETERS).map(([path, label]) => ({ path, label, kind: "text", ...CONTROLS[path] })),
    {},
  );
  const outlet = h("div", "notices");
  const more = link("Say how to read it", () => reveal(() => true));
  const again = h("button", { onclick: preview, hidden: true }, "Preview…");
  const about =
    "Choose or drop a CSV or Excel file, or an answer of Prometheus. You see what it holds before it is recorded.";
  /** @type {File | undefined} */
  let file;
  const picker = filePicker({ name: "history", title: "Record demand", about, accept: "" }, (chosen) => {
    [file, again.hidden] = [chosen, !chosen];
    preview();
  });

  /** A field appears when a message asks for it, and stays: what is sent is always in sight. @param {(path: string) => boolean} wanted */
  function reveal(wanted) {
    for (const [path, box] of form.boxes) box.hidden &&= !wanted(path);
    const hidden = [...form.boxes.values()].map((box) => box.hidden);
    [form.element.hidden, more.hidden] = [hidden.every(Boolean), !hidden.some(Boolean)];
  }

  async function preview() {
    const previewed = file;
    fill(outlet, file && busy("Reading the file"));
    if (!previewed) return;
    try {
      const how = form.applyTo({});
      const body = await contentsOf(previewed, "");
      const receipt = await recordDemand(name, body, { ...how, dryRun: true });
      if (file !== previewed || !outlet.isConnected) return;
      fill(outlet);
      const done = `Recorded ${count(receipt.recorded, "row")}, ${periodsOf(receipt)}.`;
      await propose({ title: `Record ${previewed.name}?`, effects: effectsOf(receipt), action: "Record", done }, () =>
        recordDemand(name, body, how),
      );
    } catch (error) {
      if (file !== previewed) return;
      fill(outlet, failure(error));
      /** @type {string[]} */
      const named = faultsOf(error).flatMap(
        ({ message }) => message.match(/(?<=parameters? (\w+ (and|or) )?)\w+/g) ?? [],
      );
      // Swapped labels show only in that no id is known.
      if (faultsOf(error).some(({ message }) => /parameter \w+Label|no row has a user/.test(message)))
        named.push("userLabel", "serviceLabel");
      reveal((path) => named.includes(path));
    }
  }

  form.boxes.forEach((box) => (box.hidden = true));
  reveal(() => false);
  return h("section", "card", picker.element, outlet, form.element, h("div", "actions", again, more));
}

/** @param {DemandReceipt} receipt */
const periodsOf = ({ periods }) => `${count(periods.count, "period")} ${span(periods.from, periods.to)}`;

/** @param {DemandReceipt} receipt */
function effectsOf(receipt) {
  return [
    facts([
      ["Periods", periodsOf(receipt)],
      ["Rows", amount(receipt.recorded)],
      ["Tasks", amount(receipt.tasks)],
      ["Earlier rows replaced", amount(receipt.replaced)],
      ["Unknown users", listed(receipt.unknownUsers)],
      ["Unknown services", listed(receipt.unknownServices)],
    ]),
    h("div", "notices", notices("warning", receipt.warnings)),
  ];
}

/** The warning names only the first eight. @param {string[]} ids */
const listed = (ids) =>
  ids.length > 8 && h("details", "", h("summary", "", `List ${amount(ids.length)}`), ids.join(", "));

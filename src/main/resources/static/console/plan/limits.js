/** @import { Result, Scenario } from "contract" */
import { isFull } from "../api/measures.js";
import { card, h } from "../ui/dom.js";
import { amount, count, percent, shareOf, some } from "../ui/format.js";
import { caution } from "../ui/notices.js";
import { figure } from "../ui/parts.js";
import { numberColumn, table } from "../ui/table.js";
import { inConsoleWords } from "../ui/wording.js";
import { ruleScope } from "../ui/words.js";

/** How the plan stands to the limits that its scenario has. @param {Result} result @param {Scenario} scenario */
export function limitFigures({ baseStations, totals, baseline }, scenario) {
  const limited = baseStations.filter(({ utilization }) => utilization !== undefined);
  const full = limited.filter(isFull);
  const highest = limited.reduce((most, { utilization = 0 }) => Math.max(most, utilization), 0);
  const tasks = scenario.users.reduce((sum, { demand }) => Object.values(demand ?? {}).reduce((a, b) => a + b, sum), 0);
  const timed =
    scenario.cloud.latencyMs !== undefined ||
    scenario.users.some(({ links }) => links?.some(({ latencyMs }) => latencyMs !== undefined));
  const deadlines = scenario.services.some(({ maxLatencyMs }) => maxLatencyMs !== undefined);
  const { lateTasks = 0, meanLatencyMs, fetchOutlay } = totals;
  const budget = scenario.maxFetchOutlay;
  const figures = [
    limited.length > 0 &&
      figure(
        "Full stations",
        `${amount(full.length)} of ${amount(limited.length)}`,
        full.length > 0
          ? `${some(
              full.map(({ id }) => id),
              3,
            )} can run no more${full.some(({ utilization = 0 }) => !isFull({ utilization })) ? " without using headroom" : ""}.`
          : `The busiest runs ${percent(highest)} of what it can.`,
      ),
    (timed || deadlines) &&
      (meanLatencyMs === undefined
        ? figure("Mean latency", "Unknown", "Some tasks run in the cloud, whose latency was not given.")
        : figure(
            "Mean latency",
            `${amount(meanLatencyMs)} ms`,
            `With stations alone it is ${baseline.meanLatencyMs === undefined ? "unknown" : `${amount(baseline.meanLatencyMs)} ms`}.`,
          )),
    deadlines &&
      figure(
        "Late tasks",
        percent(shareOf(lateTasks, tasks)),
        `${amount(lateTasks)} take longer than their limit. With stations alone, ${amount(baseline.lateTasks ?? 0)} do.`,
      ),
    budget !== undefined &&
      figure(
        "Budget for fetching",
        budget > 0 ? `${percent(fetchOutlay / budget)} used` : "None",
        `Fetching costs ${amount(fetchOutlay)} of the ${amount(budget)} allowed.`,
      ),
  ];
  return figures.some(Boolean) && h("dl", "figures limits", figures);
}

/** @param {Result} result @param {Scenario} scenario */
export function replicaRules({ replicas, shortfall }, scenario) {
  if (!replicas?.length) return undefined;
  const retired = new Set(scenario.services.filter((service) => service.retired).map(({ id }) => id));
  const rules = replicas.map((rule, index) => {
    const stations = scenario.replicas?.[index]?.baseStations;
    return { ...rule, stations, missing: shortfall?.find((lack) => lack.rule === index)?.missing };
  });
  /** @param {(typeof rules)[number]} rule */
  function standing({ service, min, max, count: copies, per, survives, missing, cutCount }) {
    if (retired.has(service)) return "Ignored: retired";
    if (missing) return `Short by ${amount(missing)}`;
    if (cutCount) return `Met, but cut for ${count(cutCount, per?.toLowerCase() ?? "place")} with too few stations`;
    if (per || survives) return "Met";
    return copies === min ? "Met, with none to spare" : copies === max ? "Met, at its most" : "Met";
  }
  return card(
    "Rules on copies",
    "Only copies at available stations count.",
    table(
      "Rules",
      [
        { title: "Service", value: ({ service }) => service, terms: ({ service }) => [service] },
        {
          title: "Among",
          value: ({ stations }) => stations?.join("|") ?? "All stations",
          cell: ({ stations }) =>
            stations ? `${count(stations.length, "station")}: ${some(stations, 4)}` : "All stations",
        },
        ...(rules.some(({ per, survives }) => per || survives) ? [{ title: "Holds", value: ruleScope }] : []),
        numberColumn("Fewest", ({ min }) => min),
        numberColumn("Most", ({ max }) => max),
        numberColumn("Copies", (rule) => rule.count),
        { title: "Rule", value: standing },
      ],
      rules,
      { remember: true },
    ),
  );
}

/** @param {Result} result */
export function shortfallNotice({ shortfall }) {
  if (!shortfall?.length) return undefined;
  const lacks = shortfall.map(({ service, missing }) => `${service} by ${amount(missing)}`);
  const where = inConsoleWords(shortfall[0]?.message ?? "");
  return caution(`The plan falls short of the copies that its rules ask for: ${some(lacks, 5)}. ${where}`);
}

/** @param {Result} result of a settlement */
export function overloadCard({ overload }) {
  if (!overload?.length) return undefined;
  return card(
    `${count(overload.length, "station")} over the limit`,
    "The plan's routing sent them more than they can run, on the demand that came.",
    table(
      "Overload",
      [
        { title: "Station", value: ({ baseStation }) => baseStation },
        numberColumn("Workload sent", ({ workload }) => workload),
        numberColumn("Most workload", ({ maxWorkload }) => maxWorkload),
        numberColumn("Over by", ({ workload, maxWorkload }) => shareOf(workload - maxWorkload, maxWorkload), percent),
      ],
      overload,
      { pageSize: 6 },
    ),
  );
}

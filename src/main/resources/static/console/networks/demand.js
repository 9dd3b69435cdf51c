/** @import { DemandForecast, UserDemand } from "contract" */
/** @import { Network } from "../api/networks.js" */
/** @import { Chart } from "../charts/chart.js" */
import { json } from "../api/client.js";
import { networkPath } from "../api/networks.js";
import { chartGrid, LEGEND, timeAxis, valueAxis } from "../charts/chart.js";
import { card, h, part } from "../ui/dom.js";
import { amount, count, moment, percent, span } from "../ui/format.js";
import { notices } from "../ui/notices.js";
import { COLOURS } from "../ui/palette.js";
import { loaded } from "../ui/parts.js";
import { numberColumn, table } from "../ui/table.js";
import { askToForget } from "./forget.js";
import { recorder } from "./record.js";

/** A week of hours. */
const PAST_PERIODS = 168;
const DAY_SECONDS = 86_400;

/** The demand that came against its forecast, and what is expected next. @param {Network} network @param {AbortSignal} signal */
export function demand(network, signal) {
  const { name, history, periodSeconds } = network;
  const coming = Math.min(48, Math.max(3, Math.ceil(DAY_SECONDS / periodSeconds)));
  return [
    part(
      "Demand",
      history
        ? `${count(history.periods, "period")} recorded, ${span(history.from, history.to)}.`
        : "None is recorded yet, so plans use the demand that the network was stored with.",
      history && h("button", { onclick: () => askToForget(network, history) }, "Forget periods…"),
    ),
    recorder(network),
    // A history that cannot be forecast from must not hide the means to mend it.
    loaded("", signal, async () => {
      /** @type {DemandForecast} */
      const forecast = await json(`${networkPath(name)}/forecast?past=${PAST_PERIODS}&periods=${coming}`, { signal });
      return [
        h("div", "notices", notices("warning", forecast.warnings)),
        missingSeries(forecast),
        chartGrid([demandChart(forecast, periodSeconds * 1000)], signal),
        byService(forecast),
      ];
    }),
  ];
}

/** @param {UserDemand[]} users */
function tasksByService(users) {
  /** @type {Map<string, number>} */
  const sums = new Map();
  for (const [service, tasks] of users.flatMap((user) => Object.entries(user.demand))) {
    sums.set(service, (sums.get(service) ?? 0) + tasks);
  }
  return sums;
}

/** @param {UserDemand[]} users */
const allTasks = (users) => [...tasksByService(users).values()].reduce((sum, tasks) => sum + tasks, 0);

/** @param {DemandForecast} forecast */
function missingSeries({ missing }) {
  if (missing.length === 0) return undefined;
  return card(
    "Missing series",
    "A series is one user's demand for one service. These fell silent, which their history makes unlikely, so for now they are forecast as if they had not. Check what collects them.",
    table(
      "Missing series",
      [
        { title: "User", value: ({ user }) => user, terms: ({ user }) => [user] },
        { title: "Service", value: ({ service }) => service, terms: ({ service }) => [service] },
        { title: "Silent since", value: ({ since }) => since, cell: ({ since }) => moment(since) },
      ],
      missing,
      { pageSize: 6, file: "missing-series.csv" },
    ),
  );
}

/** @param {DemandForecast} forecast */
function byService({ users, periods, periodStart, recentError }) {
  const next = tasksByService(users);
  const rows = [...tasksByService(periods?.flatMap((period) => period.users) ?? [])].sort((a, b) => b[1] - a[1]);
  const error =
    recentError === undefined
      ? ""
      : ` Counted by user and service, recent forecasts were off by ${percent(recentError)} of the demand.`;
  return card(
    "Forecast",
    `${amount(allTasks(users))} tasks in the period from ${moment(periodStart)}.${error} A user or a service that was never recorded keeps the demand that the network was stored with.`,
    table(
      "Forecast",
      [
        { title: "Service", value: ([service]) => service },
        numberColumn("Tasks in the next period", ([service]) => next.get(service) ?? 0),
        numberColumn(`In the next ${count(periods?.length ?? 0, "period")}`, ([, tasks]) => tasks),
      ],
      rows,
      { pageSize: 8, file: "forecast.csv" },
    ),
  );
}

/** @param {DemandForecast} forecast @param {number} periodMs @returns {Chart} */
function demandChart({ past, periods }, periodMs) {
  const title = "Demand against forecast";
  if (!past?.length) return { title, about: "Record demand to see it here." };
  const coming = (periods ?? []).map(({ periodStart, users }) => ({
    periodStart,
    tasks: undefined,
    forecastTasks: allTasks(users),
  }));
  // A period without demand breaks the lines, so that a gap is not drawn as demand.
  const points = [...past, ...coming].flatMap(({ periodStart, tasks, forecastTasks }, index, all) => {
    const time = Date.parse(periodStart);
    const gap = Date.parse(all[index + 1]?.periodStart ?? periodStart) > time + periodMs;
    const blank = { time: time + periodMs, tasks: undefined, forecastTasks: undefined };
    return [{ time, tasks, forecastTasks }, ...(gap ? [blank] : [])];
  });
  const line = /** @type {const} */ ({ type: "line", symbol: "circle", symbolSize: 5, showSymbol: past.length < 30 });
  /** @param {"tasks" | "forecastTasks"} key */
  const series = (key) => points.map((point) => [point.time, point[key] ?? "-"]);
  const [from = 0, to = 0] = [coming[0], coming.at(-1)].map((period) => Date.parse(period?.periodStart ?? ""));
  return {
    title,
    about: "All tasks of each period. Each forecast uses only the periods before it. The shaded part is to come.",
    tall: true,
    tipAnywhere: true,
    tip: (index) => {
      const { time = 0, tasks, forecastTasks } = points[index] ?? {};
      return [
        moment(time),
        tasks === undefined ? "Not recorded" : `Came: ${amount(tasks)}`,
        forecastTasks === undefined ? "No forecast" : `Forecast: ${amount(forecastTasks)}`,
      ];
    },
    option: {
      legend: LEGEND,
      xAxis: timeAxis(),
      yAxis: valueAxis("Tasks", "y"),
      series: [
        { ...line, name: "Came", color: COLOURS.accent, data: series("tasks") },
        {
          ...line,
          name: "Forecast",
          color: COLOURS.contrast,
          lineStyle: { type: "dashed" },
          data: series("forecastTasks"),
          markArea: {
            silent: true,
            itemStyle: { color: `${COLOURS.contrast}18` },
            data: [[{ xAxis: from }, { xAxis: to }]],
          },
        },
      ],
    },
  };
}

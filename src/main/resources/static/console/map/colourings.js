/** @import { Result, StationPlan } from "contract" */
/** @import { Mark } from "./marks.js" */
import { isFull } from "../api/measures.js";
import { amount, count, percent } from "../ui/format.js";
import { CATEGORIES, COLOURS, RAMP } from "../ui/palette.js";
import { SHAPES } from "./marks.js";

/**
 * One way to colour the stations.
 * @typedef {object} Colouring
 * @property {string} title
 * @property {string} about
 * @property {Map<string, { mark: Mark, says: string }>} looks by station: its mark, and the same in words
 * @property {Group[]} groups all that can be picked out
 * @property {Group[]} legend
 *
 * @typedef {{ label: string, mark: Mark, stations: Set<string> }} Group
 * @typedef {{ id: string, add: string[], update?: string[] | null, evict: string[] }} Change
 */

/** @type {Mark} */
export const EMPTY = { colours: [], scale: 0.65 };
/** @type {Mark} */
export const ALARM = { colours: [COLOURS.alarm], shape: 1, scale: 1.1 };
/** @type {Mark} */
const OTHER = { colours: [COLOURS.neutral] };

/** @param {{ id: string, cached: string[] }[]} stations @returns {Colouring} */
export function byService(stations) {
  const groups = grouped(stations, (station) => station.cached).map(([label, members], rank) => ({
    label,
    stations: members,
    mark: { colours: [CATEGORIES[rank] ?? COLOURS.neutral] },
  }));
  const ranks = new Map(groups.map(({ label }, rank) => [label, rank]));
  const looks = new Map(
    stations.map(({ id, cached }) => {
      const order = cached.map((service) => ranks.get(service) ?? 0).sort((a, b) => a - b);
      const mark = cached.length ? { colours: order.map((rank) => CATEGORIES[rank] ?? COLOURS.neutral) } : EMPTY;
      return [id, { mark, says: cached.length > 2 ? count(cached.length, "service") : cached.join(", ") || "empty" }];
    }),
  );
  return {
    title: "Service",
    about: "Each slice is a service that the station caches.",
    looks,
    groups,
    legend: [
      ...groups.slice(0, CATEGORIES.length),
      ...rest(groups.slice(CATEGORIES.length), "other service"),
      ...those(stations, ({ cached }) => cached.length === 0, "Caches nothing", EMPTY),
    ],
  };
}

/** Coalitions where the strategy forms them, and else owners of several stations. @param {Result} result */
export function byTeam({ baseStations, coalitions, payments }) {
  const teams = new Map(payments.map(({ owner, coalition }) => [owner, coalition]));
  return byGroup(coalitions ? "Coalition" : "Owner", baseStations, ({ owner }) => teams.get(owner) ?? owner);
}

/** @param {{ id: string, zone?: string }[]} stations */
export const byZone = (stations) => byGroup("Zone", stations, ({ zone }) => zone);

/** @template {{ id: string }} S @param {string} title @param {S[]} stations @param {(station: S) => string | undefined} groupOf @returns {Colouring} */
function byGroup(title, stations, groupOf) {
  const groups = grouped(stations, (station) => [groupOf(station) ?? []].flat())
    .filter(([, members]) => members.size > 1)
    .map(([label, members], rank) => ({ label, stations: members, mark: groupMark(rank) }));
  const looks = new Map(stations.map(({ id }) => [id, { mark: EMPTY, says: "alone" }]));
  for (const group of groups) group.stations.forEach((id) => looks.set(id, { mark: group.mark, says: group.label }));
  const distinct = CATEGORIES.length * SHAPES;
  return {
    title,
    about: `Stations of one ${title.toLowerCase()} share a colour and a shape.`,
    looks,
    groups,
    legend: [
      ...groups.slice(0, distinct),
      ...rest(groups.slice(distinct), `smaller ${title.toLowerCase()}`),
      ...those(stations, ({ id }) => looks.get(id)?.mark === EMPTY, "Single station", EMPTY),
    ],
  };
}

/** @param {number} rank @returns {Mark} */
function groupMark(rank) {
  const round = Math.floor(rank / CATEGORIES.length);
  const colour = CATEGORIES[rank % CATEGORIES.length] ?? "";
  return round < SHAPES ? { colours: [colour], shape: (rank + round) % SHAPES } : { ...OTHER, scale: 0.75 };
}

/**
 * Puts each station in the first class whose test it passes.
 * @template {{ id: string }} S
 * @param {{ title: string, about: string, says?: (station: S) => string }} words by default it says the class, unless that is the last, which is the usual one
 * @param {S[]} stations @param {{ label: string, mark: Mark, test: (station: S) => boolean }[]} classes
 * @returns {Colouring}
 */
export function byClass({ title, about, says }, stations, classes) {
  /** @param {S} station */
  const classOf = (station) => classes.find(({ test }) => test(station));
  const groups = classes.flatMap((one) => those(stations, (station) => classOf(station) === one, one.label, one.mark));
  const looks = new Map(
    stations.map((station) => {
      const { mark = EMPTY, label = "" } = classOf(station) ?? {};
      return [
        station.id,
        { mark, says: says?.(station) ?? (classOf(station) === classes.at(-1) ? "" : label.toLowerCase()) },
      ];
    }),
  );
  return { title, about, looks, groups, legend: groups };
}

/**
 * Classes hold about as many stations each, so one giant does not flatten the rest.
 * @param {{ title: string, about: string, none: string }} words @param {{ id: string, value: number }[]} stations
 */
export function byAmount({ title, about, none }, stations) {
  const values = Float64Array.from(stations, ({ value }) => value)
    .filter((value) => value > 0)
    .sort();
  const quantiles = RAMP.map((_, step) => values[Math.ceil(((step + 1) * values.length) / RAMP.length) - 1] ?? 0);
  const limits = [0, ...new Set(quantiles)];
  const classes = limits.map((limit, index) => {
    const step = index + RAMP.length - limits.length;
    return {
      label: limit > 0 ? `Up to ${amount(limit)}` : none,
      mark: limit > 0 ? { colours: [RAMP[step] ?? ""], scale: 0.7 + 0.13 * step } : EMPTY,
      test: (/** @type {{ value: number }} */ { value }) => value <= limit,
    };
  });
  return byClass({ title, about, says: ({ value }) => `${title.toLowerCase()} ${amount(value)}` }, stations, classes);
}

/** Against each station's limit, if any has one. @param {StationPlan[]} stations */
export function byLoad(stations) {
  if (stations.every(({ utilization }) => utilization === undefined)) {
    return byAmount(
      { title: "Load", about: "Larger and darker stations run more workload.", none: "Idle" },
      stations.map(({ id, workload }) => ({ id, value: workload })),
    );
  }
  return byClass(
    {
      title: "Utilization",
      about:
        "The share of its most workload that each station runs. Squares are full, but for any headroom that the plan keeps.",
      says: (station) =>
        station.utilization === undefined ? "no limit" : isFull(station) ? "full" : percent(station.utilization),
    },
    stations,
    [
      { label: "No limit", mark: { ...OTHER, scale: 0.75 }, test: ({ utilization }) => utilization === undefined },
      { label: "Full", mark: ALARM, test: isFull },
      { label: "Idle", mark: EMPTY, test: ({ utilization }) => utilization === 0 },
      ...[0.25, 0.5, 0.75, 1].map((limit, step) => ({
        label: `Under ${percent(limit)}`,
        mark: { colours: [RAMP[step] ?? ""], scale: 0.7 + 0.12 * step },
        test: (/** @type {StationPlan} */ { utilization = 0 }) => utilization < limit,
      })),
    ],
  );
}

/** @param {Change[]} stations */
export function byChange(stations) {
  /** @param {Change} station */
  const says = ({ add, update, evict }) =>
    [...add.map((id) => `+${id}`), ...evict.map((id) => `−${id}`), ...(update ?? []).map((id) => `↻${id}`)].join(" ");
  return byClass(
    {
      title: "Changes",
      about: "What each station fetches (+), evicts (−) and updates (↻).",
      says,
    },
    stations,
    [
      {
        label: "Adds and evicts",
        mark: { colours: [COLOURS.contrast], shape: 3 },
        test: ({ add, evict }) => add.length > 0 && evict.length > 0,
      },
      { label: "Adds", mark: { colours: [COLOURS.good], shape: 2 }, test: ({ add }) => add.length > 0 },
      { label: "Evicts", mark: ALARM, test: ({ evict }) => evict.length > 0 },
      { label: "Updates", mark: { colours: [COLOURS.accent] }, test: ({ update }) => Boolean(update?.length) },
      { label: "Unchanged", mark: EMPTY, test: () => true },
    ],
  );
}

/** The stations under each key, the largest group first. @template {{ id: string }} S @param {S[]} stations @param {(station: S) => string[]} keys */
export function grouped(stations, keys) {
  /** @type {Map<string, Set<string>>} */
  const groups = new Map();
  for (const station of stations) {
    for (const key of keys(station)) groups.set(key, (groups.get(key) ?? new Set()).add(station.id));
  }
  return [...groups].sort((a, b) => b[1].size - a[1].size);
}

/** @param {Group[]} groups @param {string} noun @returns {Group[]} */
function rest(groups, noun) {
  const stations = new Set(groups.flatMap((group) => [...group.stations]));
  return groups.length > 1 ? [{ label: count(groups.length, noun), mark: OTHER, stations }] : groups;
}

/** @template {{ id: string }} S @param {S[]} all @param {(station: S) => boolean} test @param {string} label @param {Mark} mark @returns {Group[]} */
function those(all, test, label, mark) {
  const stations = new Set(all.filter(test).map(({ id }) => id));
  return stations.size > 0 ? [{ label, mark, stations }] : [];
}

/** @import { BaseStation, DemandForecast, Plan } from "contract" */
/** @import { Network } from "../api/networks.js" */
/** @import { Subject } from "../map/explorer.js" */
import { ALARM, byClass, byLoad, byService, byZone, grouped } from "../map/colourings.js";
import { stationReasons } from "../plan/station.js";
import { h } from "../ui/dom.js";
import { amount, count, moment } from "../ui/format.js";
import { COLOURS } from "../ui/palette.js";
import { chips, facts, link } from "../ui/parts.js";
import { table } from "../ui/table.js";
import { bringBack, drain } from "./drain.js";
import { editStation } from "./editors.js";

/** The stations that are out of service, by id. @param {Network} network */
export const outagesOf = ({ outages }) => new Map((outages ?? []).map((outage) => [outage.baseStation, outage]));

/** What runs where now, as the map shows it. @param {Network} network @param {Pick<DemandForecast, "missing">} forecast @param {Plan} [plan] @returns {Subject} */
export function fleetSubject(network, forecast, plan) {
  const { scenario } = network;
  const stations = scenario.baseStations.map((station) => ({ ...station, cached: station.cached ?? [] }));
  const outages = outagesOf(network);
  const silent = new Set(forecast.missing.map(({ user }) => user));
  const unheard = new Set(scenario.users.filter(({ id }) => silent.has(id)).flatMap(({ home }) => home ?? []));
  const planned = plan?.result?.baseStations;
  const state = byClass({ title: "State", about: "Whether each station is in service." }, stations, [
    { label: "Drained", mark: { colours: [COLOURS.contrast], shape: 3 }, test: isDrained },
    { label: "Down", mark: ALARM, test: ({ id }) => outages.has(id) },
    { label: "Demand missing", mark: { colours: [COLOURS.ink], shape: 2 }, test: ({ id }) => unheard.has(id) },
    { label: "In service", mark: { colours: [COLOURS.good], scale: 0.8 }, test: () => true },
  ]);
  const [service, zone] = [byService(stations), byZone(stations)];
  const troubled = outages.size > 0 || unheard.size > 0 || !planned;
  return {
    scenario,
    colourings: [
      ...(troubled ? /** @type {const} */ ([state, service]) : /** @type {const} */ ([service, state])),
      ...(zone.groups.length > 0 ? [zone] : []),
      ...(planned ? [byLoad(planned)] : []),
    ],
    overview: (open) => [
      h(
        "div",
        "",
        h("h3", "title", count(stations.length, "station")),
        h("p", "muted", "Choose one to see what it caches and why, or to drain it."),
      ),
      facts([
        [
          "Copies running",
          amount(stations.reduce((sum, { id, cached }) => sum + (outages.has(id) ? 0 : cached.length), 0)),
        ],
        [
          "Out of service",
          outages.size > 0 &&
            h(
              "div",
              "chips",
              [...outages.keys()].slice(0, 50).map((id) => link(id, () => open(id))),
            ),
        ],
      ]),
      zones(network),
    ],
    details(station, visit) {
      const outage = outages.get(station.id);
      const place = { kind: /** @type {const} */ ("station"), id: station.id, stations: [station] };
      return [
        facts([
          [
            "State",
            !outage ? "In service" : isDrained(station) ? "Drained" : "Down, until its node is seen well again",
          ],
          ["Since", outage?.since && moment(outage.since)],
          ["Reason", outage?.reason],
          ["Caches", chips(station.cached) ?? "Nothing"],
          [
            "Not ready",
            chips(
              network.notReady?.filter((copy) => copy.baseStation === station.id).map((copy) => copy.service),
              "evicted",
            ),
          ],
        ]),
        h(
          "div",
          "actions",
          isDrained(station)
            ? h("button", { onclick: () => bringBack(network, place) }, "Bring back…")
            : h("button", { onclick: () => drain(network, place) }, "Drain…"),
          h("button", { onclick: () => editStation(network, station) }, "Edit…"),
        ),
        // The plan may still give work to a station that has since gone out.
        ...(plan && !outage && planned?.some(({ id }) => id === station.id)
          ? stationReasons(plan.id, station.id, visit)
          : []),
      ];
    },
  };
}

/** @param {BaseStation} station */
const isDrained = ({ available }) => available === false;

/** @param {Network} network */
function zones(network) {
  const { baseStations } = network.scenario;
  const outages = outagesOf(network);
  const rows = grouped(baseStations, ({ zone }) => (zone ? [zone] : [])).map(([id, members]) => ({
    kind: /** @type {const} */ ("zone"),
    id,
    stations: baseStations.filter((station) => members.has(station.id)),
    serving: [...members].filter((station) => !outages.has(station)).length,
  }));
  /** @param {string} action @param {typeof drain} act @param {(typeof rows)[number]} zone */
  const button = (action, act, zone) =>
    Object.assign(
      link(`${action}…`, () => act(network, zone)),
      { ariaLabel: `${action} zone ${zone.id}` },
    );
  return (
    rows.length > 0 &&
    table(
      "Zones",
      [
        { title: "Zone", value: ({ id }) => id },
        {
          title: "In service",
          value: ({ serving }) => serving,
          cell: ({ serving, stations }) => `${amount(serving)} of ${amount(stations.length)}`,
          numeric: true,
        },
        {
          title: "Action",
          value: () => undefined,
          unsortable: true,
          cell: (zone) =>
            h(
              "div",
              "actions",
              !zone.stations.every(isDrained) && button("Drain", drain, zone),
              zone.stations.some(isDrained) && button("Bring back", bringBack, zone),
            ),
        },
      ],
      rows.toSorted((a, b) => a.id.localeCompare(b.id, "en", { numeric: true })),
      { pageSize: 8 },
    )
  );
}

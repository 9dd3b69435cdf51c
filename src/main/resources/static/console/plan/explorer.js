/** @import { Plan, Result, Scenario } from "contract" */
/** @import { Subject } from "../map/explorer.js" */
import { byChange, byLoad, byService, byTeam, byZone } from "../map/colourings.js";
import { overview } from "./overview.js";
import { stationFacts, stationReasons } from "./station.js";

/** Past this many stations, pies are too small to read. */
const MOST_PIES = 400;

/** A plan, as the map shows it. @param {Plan} plan @param {Result} result @param {Scenario} scenario @returns {Subject} */
export function planSubject(plan, result, scenario) {
  const { baseStations } = result;
  const [service, load, changes] = [byService(baseStations), byLoad(baseStations), byChange(baseStations)];
  const [team, zone] = [byTeam(result), byZone(scenario.baseStations)];
  const running = !plan.settles && scenario.baseStations.some(({ cached }) => cached?.length);
  const crowded = baseStations.length > MOST_PIES || baseStations.some(({ utilization }) => utilization !== undefined);
  const first =
    running && plan.network ? changes : result.coalitions && team.groups.length > 1 ? team : crowded ? load : service;
  const all = [service, ...[team, zone].filter(({ groups }) => groups.length > 0), load, ...(running ? [changes] : [])];
  return {
    scenario,
    colourings: [first, ...all.filter((colouring) => colouring !== first)],
    overview: (open) => overview(result, open),
    details(given, visit) {
      const station = baseStations.find(({ id }) => id === given.id);
      const coalition = result.payments.find(({ owner }) => owner === station?.owner)?.coalition;
      return station ? [...stationFacts(station, given, coalition), ...stationReasons(plan.id, given.id, visit)] : [];
    },
  };
}

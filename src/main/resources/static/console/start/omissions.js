/** @import { ImportDefaults, ImportResult, Warning } from "contract" */
import { count, some } from "../ui/format.js";

/** The API takes stations without positions, but here that nearly always means unknown headers. @type {Warning} */
export const NO_POSITION = {
  code: "NO_POSITION",
  pointer: "/baseStations",
  count: 1,
  message:
    "No column was read as a position, so no station can help another. Pick the columns under “Read as”, or add a file of latencies under “Links”.",
};

/** The fields that give a station or user its tasks. */
export const TASKS = /^(tasks$|demand\.)/;

/** A blank among the tasks means none, which is easily missed. @param {ImportResult} imported @param {ImportDefaults} defaults @returns {Warning[]} */
export function withoutTasks({ scenario, columns }, defaults) {
  const part = columns.users ? "users" : "baseStations";
  const stated = Object.keys(columns[part]?.used ?? {}).some((name) => TASKS.test(name));
  if (columns.demand || !stated || defaults[part]?.tasks !== undefined) return [];
  const active = scenario.users.filter(({ demand }) => Object.values(demand ?? {}).some((tasks) => tasks > 0));
  const served = new Set(active.map(({ id, home }) => (columns.users ? id : home)));
  const ids = scenario[part].map(({ id }) => id).filter((id) => !served.has(id));
  if (ids.length === 0) return [];
  const [noun, control] = columns.users ? ["user", "Tasks of each user"] : ["station", "Tasks at each station"];
  const message = `The tasks are blank or 0 for ${count(ids.length, noun)}: ${some(ids, 5)}. A blank counts as 0 unless you fill in “${control}”.`;
  return [{ code: "NO_TASKS", pointer: `/${part}`, count: 1, message }];
}

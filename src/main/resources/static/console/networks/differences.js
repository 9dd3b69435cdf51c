/** @import { ReplicaRule } from "contract" */
import { ruleInWords } from "../ui/words.js";

/** @typedef {{ noun: string, ids: string[], field: string, before: unknown, after: unknown }} Difference */

/** The lists whose entries are matched by id. A rule has none, and goes by what it says. @type {Record<string, string>} */
const NOUNS = { baseStations: "station", users: "user", services: "service", layers: "layer", replicas: "rule" };

/**
 * Every value in which two networks differ. The same change to many stations, users or services is listed once.
 * @param {object} before @param {object} after
 */
export function differences(before, after) {
  /** @type {Map<string, Difference>} */
  const kinds = new Map();
  for (const change of compare(before, after, { noun: "network", ids: [] }, "")) {
    const kind = JSON.stringify({ ...change, ids: [] });
    if (!kinds.get(kind)?.ids.push(...change.ids)) kinds.set(kind, { ...change, ids: [...change.ids] });
  }
  // A file may leave out many values that were only defaults, and those must not bury the rest.
  return [...kinds.values()].sort((a, b) => Number(a.after === undefined) - Number(b.after === undefined));
}

/** @param {unknown} before @param {unknown} after @param {Pick<Difference, "noun" | "ids">} of @param {string} field @returns {Difference[]} */
function compare(before, after, of, field) {
  if (canonical(before) === canonical(after)) return [];
  const noun = of.ids.length === 0 && Object.hasOwn(NOUNS, field) && NOUNS[field];
  if (noun) {
    const [old, now] = [byId(before), byId(after)];
    return [...new Set([...old.keys(), ...now.keys()])].flatMap((id) =>
      old.has(id) && now.has(id)
        ? compare(old.get(id), now.get(id), { noun, ids: [id] }, "")
        : [{ noun, ids: [id], field: "", before: undefined, after: now.has(id) ? "Added" : "Removed" }],
    );
  }
  const [old, now] = [before ?? {}, after ?? {}];
  if (!isObject(old) || !isObject(now)) return [{ ...of, field, before, after }];
  const prefix = field && field !== "scenario" ? `${field}.` : "";
  return Object.keys({ ...old, ...now }).flatMap((key) => compare(old[key], now[key], of, prefix + key));
}

/** @param {unknown} value @returns {value is Record<string, unknown>} */
const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** Absent, null, and an empty list all say nothing. @param {unknown} value */
const canonical = (value) => JSON.stringify(Array.isArray(value) && value.length === 0 ? null : (value ?? null));

/** @param {unknown} list @returns {Map<string, unknown>} */
export const byId = (list) =>
  new Map(
    (Array.isArray(list) ? list : []).map((item) => [
      item?.id === undefined ? ruleInWords(/** @type {ReplicaRule} */ (item ?? {})) : `${item.id}`,
      item,
    ]),
  );

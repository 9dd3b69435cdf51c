import { moment } from "./format.js";
import { METHODS, STRATEGIES } from "./words.js";

/** What the console calls a field that a column can give. @type {Record<string, string>} */
export const FIELDS = {
  id: "Id",
  lat: "Latitude",
  lon: "Longitude",
  x: "x (metres east)",
  y: "y (metres north)",
  position: "Position, in one cell",
  owner: "Owner",
  zone: "Zone",
  tasks: "Tasks",
  unitCost: "Cost of a task",
  rangeM: "Range",
  "capacity.slots": "Services it holds",
  cached: "Cached today",
  pinned: "Must cache",
  forbidden: "Must not cache",
  feasibleSets: "Allowed sets",
  maxAdds: "Most new services",
  fetchCostFactor: "Factor on fetching",
  available: "Available",
  nodeName: "Node name",
  home: "Home station",
  links: "Links",
  txPowerDbm: "Transmit power",
  taskProfiles: "Task profiles",
  inputBits: "Bits of a task",
  workload: "Workload of a task",
  benefit: "Benefit of a task",
  fetchCost: "Cost of fetching",
  retired: "Retired",
  image: "Image",
  weight: "Popularity",
  maxWorkload: "Most workload",
  latencyCost: "Cost of a millisecond",
  maxLatencyMs: "Latency limit",
  lateCost: "Cost of a late task",
  holdCost: "Cost of keeping a copy",
  layers: "Layers",
  layer: "Layer",
  latencyMs: "Latency",
  rateBps: "Bit rate",
  gainDb: "Channel gain",
  user: "User",
  baseStation: "Station",
  service: "Service",
};

/** Fields that take a name, as `capacity.diskGb` does. @type {Record<string, { title: string, noun: string }>} */
export const FAMILIES = {
  "capacity.": { title: "Capacity of", noun: "Resource" },
  "size.": { title: "Size in", noun: "Resource" },
  "demand.": { title: "Tasks for", noun: "Service" },
  "latencyMs.": { title: "Latency to", noun: "Station" },
};

/** @type {Record<string, string>} */
export const PARTS = {
  baseStations: "Base stations",
  users: "Users",
  services: "Services",
  demand: "Demand",
  links: "Links",
  layers: "Layers",
};

/** The parameters that say how a file of demand is read. @type {Record<string, string>} */
export const PARAMETERS = {
  userLabel: "Label of the user",
  serviceLabel: "Label of the service",
  user: "Id of the user",
  service: "Id of the service",
  series: "Pattern of a name",
  timeColumn: "Column of the time",
  tasksColumn: "Column of the tasks",
  dateOrder: "Order of a date",
  timeZone: "Time zone of the file",
  decimalMark: "Decimal mark",
  encoding: "Encoding",
  sheet: "Sheet",
  counter: "It is a running total",
  windowSeconds: "Seconds of a sample",
};

/** @param {string} field */
export function fieldTitle(field) {
  const family = field.slice(0, field.indexOf(".") + 1);
  const title = own(FAMILIES, family)?.title;
  if (title) return own(FIELDS, field) ?? `${title} ${field.slice(family.length)}`.trim();
  return own(FIELDS, field) ?? own(NAMES, field.replace(/^options\./, "")) ?? field;
}

/** A constant of the API, such as a strategy, by its title. @param {string} value */
export const valueTitle = (value) => (/^[A-Z_]+$/.test(value) && own(NAMES, value)) || value;

/** @template T @param {Record<string, T>} table @param {string} key */
const own = (table, key) => (Object.hasOwn(table, key) ? table[key] : undefined);

/** @type {Record<string, string>} */
const NAMES = {
  ...Object.fromEntries(STRATEGIES.map(({ value, title }) => [value, title])),
  AUTO: METHODS.AUTO,
  SEQUENTIAL_GIBBS: METHODS.SEQUENTIAL_GIBBS,
  BEST_CHANNEL: "Best signal",
  LEAST_COST: "Least cost",
  timeLimitMs: "Time limit",
  maxFetchOutlay: "Budget for fetching",
  decimalMark: "Decimal mark",
  imagePullSecret: "Image pull secret",
  baseStations: "Base stations",
  MANUAL: "By hand",
  replicas: "Rules on copies",
  strategy: "Strategy",
  approval: "Approval",
  maxEvictedShare: "Most evicted unasked",
  timeZone: "Time zone",
  periodSeconds: "Seconds in a period",
  horizonPeriods: "Horizon",
  headroom: "Headroom",
  "cloud.unitCost": "Cost of a task, cloud",
  "cloud.latencyMs": "Latency to the cloud",
};

const PATH = String.raw`(?:\.\w+)*`;
/** Stands in for a quoted value, which is the user's own text and must stay as it is. */
const VALUE = "\uE000";

/** The service's remedies name fields of its JSON. These are the controls that set them. @type {[string, string][]} */
const REMEDIES = [
  [String.raw`^(?:${Object.keys(PARTS).join("|")}), line`, "Line"],
  [String.raw`^(?:${Object.keys(PARTS).join("|")}): this`, "This"],
  [String.raw`^(?:${Object.keys(PARTS).join("|")}):`, "In this file,"],
  [String.raw`[Ss]et (\S+) to false (?:in defaults\.columns${PATH}|there)`, "set $1 to “Ignore” under “Read as”"],
  [
    String.raw`In defaults\.columns${PATH}, set lon to (\S+) and lat to (\S+)\.`,
    "Read $1 as longitude and $2 as latitude.",
  ],
  [String.raw`(?:, as in \{.*?\}\]?|, such as \{.*?\}|, as in \[.*?\])(?=\.)`, ""],
  [String.raw`give each field's column number in defaults\.columns${PATH}`, "say what each column is under “Read as”"],
  [String.raw`name (it|them|one) in defaults\.columns${PATH}`, "pick $1 under “Read as”"],
  [String.raw`Name one in defaults\.columns${PATH}`, "Pick one under “Read as”"],
  [String.raw`in defaults\.columns${PATH}`, "under “Read as”"],
  [String.raw`[Ss]et defaults\.decimalMark to "\." or ","`, "Choose a “Decimal mark”"],
  [String.raw`set defaults\.encoding(?:, as in [^.]*)?`, "choose its “Encoding”"],
  [String.raw`set defaults\.files\.\w+\.headerLine(?:, to 0 if there is none)?`, "choose the “Header line”"],
  [String.raw`name it in defaults\.files\.\w+\.sheet`, "choose it under “Sheet”"],
  [String.raw`set defaults\.files\.\w+\.layout to "\w+"`, "choose that under “Header line”"],
  [String.raw`set defaults\.files\.\w+\.lonFirst to true`, "tick “Longitude first”"],
  [String.raw`set defaults\.mergeBy to "\w+"`, "choose “Merge rows”"],
  [String.raw`set defaults\.links\.bothWays to true`, "tick “Links hold both ways”"],
  [String.raw`Set the parameter dateOrder to DMY or MDY`, "Choose the “Order of a date”"],
  [
    String.raw`set the parameter counter: true takes differences, and false the values as they are`,
    "say whether “It is a running total”",
  ],
  [String.raw`approval is MANUAL`, "“Approval” is “By hand”"],
  [String.raw`Give the cloud a latencyMs, or`, "Fill in “Latency to the cloud”, with"],
  [String.raw`; /v1/plans lists those kept`, ""],
  [String.raw` (?:Send|Post) [^.]*\bcurl\b.*`, ""],
  [String.raw`Send \{"demand".*`, "Choose a table, or an answer of Prometheus."],
  [String.raw`, or \{"demand": \[\.\.\.\]\}`, ""],
  [String.raw`Post (?=the (?:unchanged )?answer)`, "Save "],
  [String.raw`\bpost (?=its answer)`, "save "],
  [String.raw`\bpost (?=a row)`, "record "],
  [String.raw`\bposted again`, "recorded again"],
  [String.raw`(?<=\b[Tt]he )body\b`, "file"],
  [String.raw`(?<=the word unlimited), or give defaults\.baseStations\.capacity`, ""],
  [String.raw` If they are metres, set the scenario's xyInMetres to true\.`, ""],
  [String.raw` \(XY_LOOK_LIKE_DEGREES\)`, ""],
  [String.raw`give defaults\.services\.lateCost`, "fill in “Cost of a late task”"],
  [String.raw`list them in defaults\.catalogue`, "press “Add a service”"],
  [String.raw`give defaults\.baseStations\.unitCost`, "fill in “Cost of a task, station”"],
  [String.raw`give defaults\.baseStations\.capacity`, "fill in “Services a station holds”"],
  [String.raw`give defaults\.baseStations\.tasks`, "fill in “Tasks at each station”"],
  [String.raw`\bx as lon and y as lat`, "x as longitude and y as latitude"],
  [String.raw`\bx as lat and y as lon`, "x as latitude and y as longitude"],
  [String.raw`\blat\b`, "latitude"],
  [String.raw`\blon\b`, "longitude"],
  [String.raw`\boptions\.`, ""],
];

/** A message of the API, with the console's names for fields, strategies and controls. @param {string} message */
export function inConsoleWords(message) {
  /** @type {string[]} */
  const values = [];
  let text = message.replace(
    /(?<![\p{L}\p{N}])'.*?'(?![\p{L}\p{N}])|“.*?”/gu,
    (value) => `${VALUE}${values.push(value) - 1}${VALUE}`,
  );
  for (const [pattern, words] of REMEDIES) text = text.replace(new RegExp(pattern, "g"), words);
  return text
    .replace(/(in )?[Tt]he parameter (\w+)/g, (phrase, within, name) => {
      const title = own(PARAMETERS, name);
      return title ? `${within ? "under " : ""}“${title}”` : phrase;
    })
    .replace(/\b\d{4}-\d\d-\d\dT[\d:.]+Z/g, (instant) => (Date.parse(instant) ? moment(instant) : instant))
    .replace(
      /(?<![\w./-])(?:[a-z]+(?:[A-Z][a-z]*)+|[A-Z]+(?:_[A-Z]+)+|COOPERATIVE|AUTO|capacity\.slots)\b/g,
      (name) => {
        const title = own(NAMES, name) ?? own(FIELDS, name);
        return title ? `“${title}”` : name;
      },
    )
    .replace(/\uE000(\d+)\uE000/g, (mark, index) => values[Number(index)] ?? mark);
}

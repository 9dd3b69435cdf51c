const LOCALE = "en";
const WHOLE = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 0 });
const SMALL = new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 3 });
const COMPACT = new Intl.NumberFormat(LOCALE, { notation: "compact", maximumSignificantDigits: 4 });
const PERCENT = new Intl.NumberFormat(LOCALE, { style: "percent", maximumFractionDigits: 1 });
const MOMENT = new Intl.DateTimeFormat(LOCALE, {
  year: "numeric",
  month: "short",
  day: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  hourCycle: "h23",
  timeZoneName: "short",
});

export const TIME_ZONE = MOMENT.resolvedOptions().timeZone;

/** An amount of any size, to at least three digits. @param {number} value */
export function amount(value) {
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (size >= 1e12 || size < 1e-4) return minus(value.toExponential(2));
  return minus((size >= 100 ? WHOLE : SMALL).format(value));
}

/** An amount on an invoice, with every digit down to its unit. @param {number} value @param {number} unit */
export function money(value, unit) {
  const minimumFractionDigits = Math.max(0, Math.ceil(-Math.log10(unit)));
  return minus(value.toLocaleString(LOCALE, { minimumFractionDigits }));
}

/** @param {number} value */
export const signed = (value) => (value > 0 ? "+" : "") + amount(value);

/** For an axis. @param {number} value */
export const compact = (value) => (Math.abs(value) < 1e15 ? minus(COMPACT.format(value)) : amount(value));

/** A small share is never shown as none. @param {number} share */
export const percent = (share) => (share > 0 && share < 0.001 ? "<0.1%" : minus(PERCENT.format(share || 0)));

/** @param {number} part @param {number} whole */
export const shareOf = (part, whole) => (whole > 0 ? part / whole : 0);

/** @param {number} n @param {string} noun */
export const count = (n, noun) => `${WHOLE.format(n)} ${noun}${n === 1 ? "" : "s"}`;

/** @param {number} ms */
export function duration(ms) {
  if (ms < 1000) return `${Math.max(0, Math.round(ms))} ms`;
  if (ms < 60_000) return `${(ms / 1000).toFixed(1)} s`;
  const [large, small] =
    ms < 3_600_000
      ? [`${Math.floor(ms / 60_000)} min`, `${Math.floor(ms / 1000) % 60} s`]
      : [`${Math.floor(ms / 3_600_000)} h`, `${Math.floor(ms / 60_000) % 60} min`];
  return small.startsWith("0") ? large : `${large} ${small}`;
}

/** In the browser's time zone, which it names. @param {string | number} instant */
export const moment = (instant) => MOMENT.format(new Date(instant));

/** @param {string | number} from @param {string | number} to */
export const span = (from, to) => `from ${moment(from)} to ${moment(to)}`;

/** @param {string | number} instant */
export function ago(instant) {
  const minutes = Math.max(0, Math.floor((Date.now() - new Date(instant).getTime()) / 60_000));
  if (minutes < 120) return minutes === 0 ? "Just now" : `${minutes} min ago`;
  return `${minutes < 2880 ? count(Math.floor(minutes / 60), "hour") : count(Math.floor(minutes / 1440), "day")} ago`;
}

/** @param {string[]} items @param {number} most */
export function some(items, most) {
  const rest = items.length - most;
  return items.slice(0, most).join(", ") + (rest > 0 ? ` and ${WHOLE.format(rest)} more` : "");
}

/** Such as "8 diskGb, 2 slots". @param {Record<string, number> | null} [byResource] */
export const sizes = (byResource) =>
  Object.entries(byResource ?? {})
    .map(([resource, size]) => `${amount(size)} ${resource}`)
    .join(", ");

/** @param {string} text @param {number} most */
export const shorten = (text, most) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

/**
 * Shortens names so that they stay apart: where two start alike, the middle goes and not the end.
 * @param {string[]} names @param {number} most
 */
export function shortenApart(names, most) {
  const short = names.map((name) => {
    const shared = Math.max(0, ...names.filter((other) => other !== name).map((other) => sharedStart(name, other)));
    if (name.length <= most || shared < most - 3) return shorten(name, most);
    const head = Math.floor(most / 3);
    const word = name.slice(0, shared).search(/[\p{L}\p{N}]*$/u);
    const from = Math.min(Math.max(word, shared - 4), name.length - (most - head - 1));
    return `${name.slice(0, head)}…${shorten(name.slice(from), most - head - 1)}`;
  });
  return short.map((name, index) =>
    short.indexOf(name) === short.lastIndexOf(name) ? name : `${name} (${index + 1})`,
  );
}

/** @param {string} one @param {string} other */
function sharedStart(one, other) {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

/** @param {string} text */
const minus = (text) => text.replace(/^-/, "−");

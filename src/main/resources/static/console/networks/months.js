const TITLE = new Intl.DateTimeFormat("en", { year: "numeric", month: "long", timeZone: "UTC" });

/** The calendar months of a time zone that overlap a span, latest first. @param {number} from @param {number} to @param {string} timeZone */
export function monthsBetween(from, to, timeZone) {
  const clock = new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "medium" });
  /** What that zone's clock shows, as if it were UTC. @param {number} instant */
  const wall = (instant) => Date.parse(`${clock.format(instant).replace(" ", "T")}Z`);
  /** The second step uses the offset that holds at that time. @param {number} time on the zone's clock */
  const instantOf = (time) => [0, 1].reduce((guess) => guess + time - wall(guess), time);

  const last = new Date(wall(to - 1));
  /** @param {number} back */
  const first = (back) => Date.UTC(last.getUTCFullYear(), last.getUTCMonth() - back);
  const months = [];
  for (let back = 0; instantOf(first(back - 1)) > from; back++) {
    months.push({
      id: new Date(first(back)).toISOString().slice(0, 7),
      title: TITLE.format(first(back)),
      from: new Date(instantOf(first(back))).toISOString(),
      to: new Date(instantOf(first(back - 1))).toISOString(),
    });
  }
  return months;
}

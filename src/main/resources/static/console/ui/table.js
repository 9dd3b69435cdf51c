/** @import { Child } from "./dom.js" */
import { saveCsv } from "./csv.js";
import { fill, h } from "./dom.js";
import { option } from "./fields.js";
import { amount, shorten } from "./format.js";
import { remembered } from "./place.js";

/**
 * @template Row
 * @typedef {object} Column
 * @property {string} title
 * @property {(row: Row) => string | number | undefined} value what it is sorted, searched and saved by
 * @property {(row: Row) => Child | Child[]} [cell] how it is shown, if not as its value
 * @property {(row: Row) => string[]} [terms] the ids in the cell, by which the rows can be filtered
 * @property {(rows: Row[]) => string} [total]
 * @property {boolean} [numeric]
 * @property {boolean} [unsortable]
 * @property {boolean} [optional]
 */

/**
 * @typedef {object} Options
 * @property {number} [pageSize]
 * @property {boolean} [search]
 * @property {boolean} [remember] whether Back finds it sorted, searched and paged as it was
 * @property {string} [file] the name under which it can be saved
 * @property {() => void} [onSearch]
 * @property {() => boolean} [isPartial] whether more rows are still to come
 */

const COLLATOR = new Intl.Collator("en", { numeric: true });
/** More than this is no list to pick from. The search finds them. */
const MOST_TERMS = 2000;

/**
 * @template Row
 * @param {string} title @param {(row: Row) => number | undefined} value @param {(value: number) => string} [format]
 * @returns {Column<Row>}
 */
export function numberColumn(title, value, format = amount) {
  /** @param {Row} row */
  const cell = (row) => {
    const number = value(row);
    return number === undefined ? "–" : format(number);
  };
  return { title, value, cell, numeric: true };
}

/** A column that a table leaves out if it has only zeros and blanks. @template Row @param {string} title @param {(row: Row) => number | undefined} value */
export const columnIfAny = (title, value) => ({ ...numberColumn(title, value), optional: true });

/** @template Row @param {string} label @param {Column<Row>[]} columns @param {Row[]} rows @param {Options} [options] */
export function table(label, columns, rows, options) {
  const telling = columns.filter(({ optional, value }) => !optional || rows.some(value));
  return liveTable(label, telling, rows, options).element;
}

/**
 * A table that sorts by any column. A long one is paged and can be searched, and new rows keep the user's place.
 * @template Row
 * @param {string} label @param {Column<Row>[]} columns @param {Row[]} rows @param {Options} [options]
 */
export function liveTable(label, columns, rows, options = {}) {
  const { pageSize = 15, search = true, file } = options;
  const initial = { sortedBy: -1, descending: false, query: "", first: 0, filters: columns.map(() => "") };
  const view = options.remember ? remembered(`table ${label}`, initial) : initial;
  let shown = rows;
  const [body, foot] = [h("tbody"), h("tfoot")];
  const range = h("span", { className: "muted", role: "status" });
  const previous = h("button", { onclick: () => view.first > 0 && turn(view.first - pageSize) }, "Previous");
  const next = h(
    "button",
    { onclick: () => view.first + pageSize < shown.length && turn(view.first + pageSize) },
    "Next",
  );
  const pager = h("div", "pager", range, previous, next);
  const query = h("input", { type: "search", placeholder: "Search", ariaLabel: `Search: ${label}`, value: view.query });
  query.oninput = () => {
    view.query = query.value;
    options.onSearch?.();
    arrange(0);
  };
  const headers = columns.map((column, index) => {
    const onclick = () => {
      view.descending = view.sortedBy === index ? !view.descending : Boolean(column.numeric);
      view.sortedBy = index;
      arrange(0);
    };
    const title = column.unsortable ? column.title : h("button", { onclick }, column.title);
    return h("th", { scope: "col", className: column.numeric ? "numeric" : "" }, title);
  });
  const filters = columns.map(({ title, terms }, index) => {
    const all = [...new Set(terms && rows.flatMap(terms))];
    if (all.length < 2 || all.length > MOST_TERMS) return undefined;
    const choices = all.sort(COLLATOR.compare).map((term) => option([term, shorten(term, 60)]));
    const list = h("select", { ariaLabel: `${label}: ${title}` }, option(["", `${title}: any`]), choices);
    list.value = view.filters[index] ?? "";
    list.onchange = () => {
      view.filters[index] = list.value;
      arrange(0);
    };
    return list;
  });
  const saveShown = () =>
    saveCsv(
      [columns.map(({ title }) => title), ...shown.map((row) => columns.map(({ value }) => value(row)))],
      file ?? "",
    );
  const tools = h(
    "div",
    "tools",
    query,
    filters,
    file && h("button", { ariaLabel: `${label}: Save CSV`, onclick: saveShown }, "Save CSV"),
  );

  /** @param {number} first */
  function arrange(first) {
    const by = columns[view.sortedBy];
    headers.forEach(
      (header, index) =>
        (header.ariaSort = index !== view.sortedBy ? null : view.descending ? "descending" : "ascending"),
    );
    const kept = rows.filter((row) =>
      view.filters.every((term, index) => !term || columns[index]?.terms?.(row).includes(term)),
    );
    shown = matching(kept, columns, view.query.trim().toLowerCase());
    if (by) shown = shown.toSorted((a, b) => compare(by.value(a), by.value(b), view.descending ? -1 : 1));
    pager.hidden = rows.length <= pageSize && shown.length > 0;
    query.hidden = !search || (rows.length <= pageSize && !view.query);
    tools.hidden = Boolean(query.hidden) && !file;
    const totals = shown.length > 0 && columns.some(({ total }) => total);
    fill(
      foot,
      totals &&
        h(
          "tr",
          "",
          columns.map(({ total }, index) =>
            h("th", total ? "numeric" : "", total?.(shown) ?? (index === 0 && "Total")),
          ),
        ),
    );
    turn(Math.min(first, Math.max(0, Math.ceil(shown.length / pageSize) - 1) * pageSize));
  }

  /** @param {number} first */
  function turn(first) {
    view.first = first;
    const page = shown.slice(first, first + pageSize);
    fill(
      body,
      page.map((row) =>
        h(
          "tr",
          "",
          columns.map((column) => cellOf(column, row)),
        ),
      ),
    );
    const partial = options.isPartial?.();
    range.textContent = page.length
      ? `${amount(first + 1)}–${amount(first + page.length)} of ${amount(shown.length)}${partial ? " so far" : ""}`
      : partial
        ? "No match so far"
        : "No match";
    // A disabled button would drop the focus.
    previous.ariaDisabled = String(first === 0);
    next.ariaDisabled = String(first + pageSize >= shown.length);
  }

  /** The focus stays with its row, or goes to the table if that has left the page. @param {Row[]} now @param {(row: Row) => string} idOf */
  function update(now, idOf) {
    const cell = body.contains(document.activeElement) ? document.activeElement?.closest("td") : undefined;
    const focused = cell && shown[view.first + (cell.closest("tr")?.sectionRowIndex ?? 0)];
    const column = cell?.cellIndex ?? 0;
    rows = now;
    arrange(view.first);
    if (!focused) return;
    const row = body.rows[shown.findIndex((other) => idOf(other) === idOf(focused)) - view.first];
    const control = /** @type {HTMLElement | null | undefined} */ (row?.cells[column]?.querySelector("a, button"));
    (control ?? scroll).focus({ preventScroll: true });
  }

  const grid = h("table", { ariaLabel: label }, h("thead", "", h("tr", "", headers)), body, foot);
  const scroll = h("div", { className: "scroll", tabIndex: 0, role: "group", ariaLabel: label }, grid);
  arrange(view.first);
  return { element: h("div", "table", tools, scroll, pager), update, isSearched: () => view.query.trim() !== "" };
}

/** A whole id finds only itself, so `c1` does not bring `c10`. @template Row @param {Row[]} rows @param {Column<Row>[]} columns @param {string} text */
function matching(rows, columns, text) {
  if (!text) return rows;
  const searched = columns.filter(({ numeric }) => !numeric);
  /** @param {Row} row */
  const termsOf = (row) =>
    searched.flatMap(({ terms, value }) => terms?.(row) ?? `${value(row) ?? ""}`).map((term) => term.toLowerCase());
  const partly = rows.filter((row) => termsOf(row).some((term) => term.includes(text)));
  const exactly = searched.some(({ terms }) => terms) ? partly.filter((row) => termsOf(row).includes(text)) : [];
  return exactly.length > 0 ? exactly : partly;
}

/** @template Row @param {Column<Row>} column @param {Row} row */
function cellOf(column, row) {
  return h("td", column.numeric ? "numeric" : "", column.cell ? column.cell(row) : String(column.value(row) ?? ""));
}

/** Blanks come last either way. @param {string | number | undefined} a @param {string | number | undefined} b @param {number} sign */
function compare(a, b, sign) {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  return sign * (typeof a === "number" && typeof b === "number" ? a - b : COLLATOR.compare(String(a), String(b)));
}

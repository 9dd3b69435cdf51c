/** @import { Child } from "./dom.js" */
import { fill, h } from "./dom.js";
import { amount } from "./format.js";

/**
 * @template Row
 * @typedef {object} Column
 * @property {string} title
 * @property {(row: Row) => string | number | undefined} value what it is sorted and searched by
 * @property {(row: Row) => Child | Child[]} [cell] how it is shown, if not as its value
 * @property {boolean} [numeric]
 * @property {boolean} [unsortable]
 */

const COLLATOR = new Intl.Collator("en", { numeric: true });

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

/**
 * A table that sorts by any column. A long one is paged, and can be searched.
 * @template Row
 * @param {string} label @param {Column<Row>[]} columns @param {Row[]} rows
 * @param {{ pageSize?: number, search?: boolean }} [options]
 */
export function table(label, columns, rows, { pageSize = 15, search = true } = {}) {
  let sorted = rows;
  let shown = rows;
  let first = 0;
  const body = h("tbody");
  const range = h("span", { className: "muted", role: "status" });
  const previous = h("button", { onclick: () => first > 0 && turn(first - pageSize) }, "Previous");
  const next = h("button", { onclick: () => first + pageSize < shown.length && turn(first + pageSize) }, "Next");
  const query = h("input", { type: "search", placeholder: "Search", ariaLabel: `Search: ${label}`, oninput: filter });
  const headers = columns.map((column) => {
    const header = h("th", { scope: "col", className: column.numeric ? "numeric" : "" });
    header.append(
      column.unsortable ? column.title : h("button", { onclick: () => sort(column, header) }, column.title),
    );
    return header;
  });

  /** @param {Column<Row>} column @param {HTMLElement} header */
  function sort(column, header) {
    const descending = header.ariaSort ? header.ariaSort === "ascending" : Boolean(column.numeric);
    headers.forEach((other) => (other.ariaSort = null));
    header.ariaSort = descending ? "descending" : "ascending";
    sorted = rows.toSorted((a, b) => compare(column.value(a), column.value(b), descending ? -1 : 1));
    filter();
  }

  function filter() {
    const text = query.value.trim().toLowerCase();
    /** @param {Row} row */
    const matches = (row) => columns.some((c) => !c.numeric && `${c.value(row) ?? ""}`.toLowerCase().includes(text));
    shown = text ? sorted.filter(matches) : sorted;
    turn(0);
  }

  /** @param {number} to */
  function turn(to) {
    first = to;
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
    range.textContent = page.length
      ? `${amount(first + 1)}–${amount(first + page.length)} of ${amount(shown.length)}`
      : "No match";
    // A disabled button would drop the focus.
    previous.ariaDisabled = String(first === 0);
    next.ariaDisabled = String(first + pageSize >= shown.length);
  }

  turn(0);
  const grid = h("table", { ariaLabel: label }, h("thead", "", h("tr", "", headers)), body);
  return h(
    "div",
    "table",
    h("div", { className: "scroll", tabIndex: 0, role: "group", ariaLabel: label }, grid),
    rows.length > pageSize && h("div", "pager", search && query, range, previous, next),
  );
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

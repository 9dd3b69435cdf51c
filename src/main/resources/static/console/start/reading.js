/** @import { FileOptions, FilePreview } from "contract" */
import { fill } from "../ui/dom.js";
import { checkbox, field, option, select } from "../ui/fields.js";
import { shorten } from "../ui/format.js";

/** @type {[string, string][]} */
const ENCODINGS = [
  ["", "Western (Windows-1252)"],
  ["windows-1250", "Central European (Windows-1250)"],
  ["windows-1251", "Cyrillic (Windows-1251)"],
  ["windows-1253", "Greek (Windows-1253)"],
  ["windows-1254", "Turkish (Windows-1254)"],
  ["windows-1255", "Hebrew (Windows-1255)"],
  ["windows-1256", "Arabic (Windows-1256)"],
  ["windows-1257", "Baltic (Windows-1257)"],
  ["x-windows-874", "Thai (Windows-874)"],
  ["GBK", "Simplified Chinese (GBK)"],
  ["Big5", "Traditional Chinese (Big5)"],
  ["Shift_JIS", "Japanese (Shift_JIS)"],
  ["EUC-KR", "Korean (EUC-KR)"],
  ["x-MacRoman", "Mac Roman"],
];

/** How one file is opened: its sheet, encoding and header line. @param {string} part @param {() => void} onChange */
export function readingControls(part, onChange) {
  const sheet = select(`${part}.sheet`, []);
  const headerLine = select(`${part}.headerLine`, []);
  const encoding = select(`${part}.encoding`, ENCODINGS);
  const lonFirst = checkbox(`${part}.lonFirst`, "Longitude first", onChange);
  const fields = {
    sheet: field("Sheet", sheet),
    headerLine: field("Header line", headerLine),
    encoding: field("Encoding", encoding),
  };
  /** @type {FilePreview | undefined} */
  let shown;
  /** The text of the line that the choice of header rests on. @type {string | undefined} */
  let anchor;
  /** @type {string | undefined} */
  let chosenSheet;

  /** @param {FilePreview | undefined} preview */
  const anchorIn = (preview) =>
    (preview?.lines.find(({ number }) => `${number}` === headerLine.value) ?? preview?.lines[0])?.start;

  headerLine.onchange = () => {
    anchor = anchorIn(shown);
    onChange();
  };
  sheet.onchange = () => {
    [chosenSheet, headerLine.value] = [sheet.value, ""];
    onChange();
  };
  encoding.onchange = onChange;

  return {
    elements: [fields.sheet, fields.headerLine, fields.encoding, lonFirst.element],
    controls: { sheet, headerLine, encoding, lonFirst: lonFirst.input },

    clear() {
      [chosenSheet, headerLine.value, encoding.value, lonFirst.input.checked] = [undefined, "", "", false];
    },

    /** @returns {FileOptions} */
    value() {
      const layout = headerLine.value === "opencellid" ? headerLine.value : undefined;
      return {
        sheet: chosenSheet,
        layout,
        headerLine: layout ? 0 : headerLine.value ? Number(headerLine.value) : undefined,
        encoding: encoding.value || undefined,
        lonFirst: lonFirst.input.checked || undefined,
      };
    },

    /** Drops what no longer fits a file that was chosen anew. @param {FilePreview | undefined} preview */
    keepChoices(preview) {
      if (!preview) chosenSheet = undefined;
      else if (anchorIn(preview) !== anchor && !(headerLine.value === "opencellid" && preview.layout))
        headerLine.value = "";
    },

    /** @param {FilePreview | undefined} preview */
    show(preview) {
      shown = preview;
      anchor = preview ? anchorIn(preview) : anchor;
      const isText = !preview || preview.format === "CSV";
      fields.sheet.hidden = (preview?.sheets.length ?? 0) < 2;
      fields.headerLine.hidden = !preview || ["GEOJSON", "NODES"].includes(preview.format);
      fields.encoding.hidden = !isText || /^(UTF|US-ASCII)/.test(preview?.encoding ?? "");
      lonFirst.element.hidden = !preview?.used.position;
      if (!preview) return;
      fill(
        sheet,
        preview.sheets.toSorted().map((name) => option([name, name])),
      );
      sheet.value = preview.sheets[0] ?? "";
      const chosen = headerLine.value;
      fill(
        headerLine,
        option(["", chosen ? "Detect" : preview.headerLine ? `Found: ${preview.headerLine}` : "None found"]),
        option(["0", "None: the first line is a row"]),
        (preview.layout || chosen === "opencellid") && option(["opencellid", "None: OpenCelliD's columns"]),
        preview.lines.map(({ number, start }) => option([`${number}`, `Line ${number}: ${shorten(start, 50)}`])),
      );
      headerLine.value = chosen;
    },
  };
}

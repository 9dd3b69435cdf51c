/** @import { EChartsOption } from "../../webjars/echarts/dist/echarts.esm.min.js" */
import { init } from "../../webjars/echarts/dist/echarts.esm.min.js";
import { card, h } from "../ui/dom.js";
import { compact, shortenApart, TIME_ZONE } from "../ui/format.js";
import { COLOURS } from "../ui/palette.js";

/**
 * @typedef {object} Chart
 * @property {string} title
 * @property {string} about what it shows, in words that also stand in for the picture
 * @property {EChartsOption} [option] absent if there is nothing to draw
 * @property {(index: number, series: number) => string[]} [tip] the lines that describe one datum
 * @property {HTMLElement} [control] when it changes, `option` is read again
 * @property {boolean} [tipAnywhere] whether the first series answers for the whole height of the chart
 * @property {boolean} [tall]
 */

/** ECharts leaves room for a label by the font of its axis, so each axis names it. */
const FONT = "Inter, system-ui, sans-serif";

/** Hatching, so that two series differ in more than colour. */
export const HATCHED = { color: "#ffffff66", dashArrayX: [1, 0], dashArrayY: [2, 4], rotation: -Math.PI / 4 };

/** @param {Chart[]} charts @param {AbortSignal} signal */
export function chartGrid(charts, signal) {
  return h(
    "div",
    "charts",
    charts.map((chart) => chartCard(chart, signal)),
  );
}

/** @param {Chart} content @param {AbortSignal} signal */
function chartCard(content, signal) {
  const { title, about, tip, tipAnywhere, tall, control } = content;
  if (!content.option) return card(title, "", h("p", "empty", about));
  const surface = h("div", { className: tall ? "chart tall" : "chart", role: "img", ariaLabel: `Chart: ${title}` });
  /** @type {ReturnType<typeof init> | undefined} */
  let chart;
  const draw = () => chart?.setOption({ ...frame({ tip, tipAnywhere }), ...content.option }, { notMerge: true });
  control?.addEventListener("change", draw);
  // A chart cannot be drawn before it has a size.
  const sizes = new ResizeObserver(() => {
    if (chart) return chart.resize();
    chart = init(surface);
    draw();
  });
  sizes.observe(surface);
  signal.addEventListener("abort", () => {
    sizes.disconnect();
    chart?.dispose();
  });
  return card(title, about, surface, control);
}

/** @param {Pick<Chart, "tip" | "tipAnywhere">} chart @returns {EChartsOption} */
function frame({ tip, tipAnywhere }) {
  return {
    animation: false,
    // Without it, ECharts 5.3 logs an error when a line with no symbols is pointed at.
    zlevel: 0,
    textStyle: { fontFamily: FONT, color: COLOURS.muted },
    grid: { left: 8, right: 28, top: 40, bottom: 28, containLabel: true },
    tooltip: {
      show: Boolean(tip),
      trigger: tipAnywhere ? "axis" : "item",
      confine: true,
      // An element, because ECharts treats a string as markup.
      formatter: (datum) => {
        const { dataIndex = 0, seriesIndex = 0 } = [datum].flat()[0] ?? {};
        const [first, ...rest] = tip?.(dataIndex, seriesIndex) ?? [];
        return h(
          "div",
          "tip",
          h("b", "", first),
          rest.map((line) => h("span", "", line)),
        );
      },
    },
  };
}

export const LEGEND = { top: 4, right: 0, selectedMode: false, itemWidth: 22, textStyle: { color: COLOURS.muted } };

/**
 * A straight line to read a chart against.
 * @param {string} name @param {string} color @param {"dashed" | "dotted"} type @param {number[][]} ends
 */
export function guideLine(name, color, type, ends) {
  const look = { color, symbol: "none", itemStyle: { opacity: 0 }, lineStyle: { type }, tooltip: { show: false } };
  return { type: /** @type {const} */ ("line"), name, silent: true, data: ends, ...look };
}

/** @param {string} name @param {"x" | "y"} direction */
export function valueAxis(name, direction) {
  return /** @type {const} */ ({
    type: "value",
    name,
    nameLocation: direction === "x" ? "middle" : "end",
    nameGap: direction === "x" ? 28 : 16,
    nameTextStyle: { align: /** @type {"center" | "left"} */ (direction === "x" ? "center" : "left") },
    splitNumber: 4,
    axisLabel: { fontFamily: FONT, formatter: compact, hideOverlap: true, padding: direction === "x" ? 4 : 0 },
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: COLOURS.line } },
  });
}

export function timeAxis() {
  return /** @type {const} */ ({
    type: "time",
    name: `Time in ${TIME_ZONE}`,
    nameLocation: "middle",
    nameGap: 30,
    splitNumber: 4,
    axisLabel: { fontFamily: FONT, hideOverlap: true, padding: 4, formatter: { day: "{MMM} {d}", month: "{MMM} {d}" } },
    axisLine: { lineStyle: { color: COLOURS.muted }, onZero: false },
  });
}

/** @param {string[]} names @param {number} [longest] */
export function nameAxis(names, longest = 24) {
  return /** @type {const} */ ({
    type: "category",
    // ECharts keys plain objects by each line of a label. A zero-width space keeps an id such as __proto__ harmless.
    data: shortenApart(names, longest).map((name) => name.replace(/$/gm, "\u200B")),
    axisLabel: { color: COLOURS.ink, interval: 0, fontFamily: FONT, lineHeight: 14 },
    axisLine: { lineStyle: { color: COLOURS.neutral } },
    axisTick: { show: false },
  });
}

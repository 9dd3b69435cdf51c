import { h } from "../ui/dom.js";
import { COLOURS } from "../ui/palette.js";

/**
 * How a station is drawn.
 * @typedef {object} Mark
 * @property {string[]} colours several make a pie, and none an empty outline
 * @property {number} [shape] an index into the shapes; a circle by default
 * @property {number} [scale]
 */

const TURN = 2 * Math.PI;

/** Corners, turn and stretch of a square, a triangle and a diamond that look as large as the circle. */
const POLYGONS = [
  { corners: 4, turn: 1 / 8, stretch: 1.22 },
  { corners: 3, turn: -1 / 4, stretch: 1.35 },
  { corners: 4, turn: 0, stretch: 1.22 },
];

export const SHAPES = POLYGONS.length + 1;

/** @param {CanvasRenderingContext2D} pen @param {Mark} mark @param {number} x @param {number} y @param {number} size */
export function drawMark(pen, { colours, shape = 0, scale = 1 }, x, y, size) {
  const radius = size * scale;
  const outline = new Path2D();
  const polygon = POLYGONS[shape - 1];
  if (polygon) {
    for (let corner = 0; corner < polygon.corners; corner++) {
      const angle = (polygon.turn + corner / polygon.corners) * TURN;
      outline.lineTo(x + Math.cos(angle) * radius * polygon.stretch, y + Math.sin(angle) * radius * polygon.stretch);
    }
    outline.closePath();
  } else {
    outline.arc(x, y, radius, 0, TURN);
  }
  pen.fillStyle = colours[0] ?? "white";
  pen.fill(outline);
  // Each slice paints over the rest of the one before, so that no seams show.
  for (let slice = 1; slice < colours.length && radius >= 3; slice++) {
    if (colours[slice] === colours[slice - 1]) continue;
    pen.beginPath();
    pen.moveTo(x, y);
    pen.arc(x, y, radius, (slice / colours.length - 0.25) * TURN, 0.75 * TURN);
    pen.fillStyle = colours[slice] ?? "";
    pen.fill();
  }
  if (radius < 3 && colours.length > 0) return;
  pen.lineWidth = 1;
  pen.strokeStyle = colours.length > 0 ? `${COLOURS.ink}99` : "#8a98a5";
  pen.stroke(outline);
}

/** @param {Mark} mark */
export function swatch(mark) {
  const canvas = h("canvas", { className: "swatch", width: 60, height: 60, ariaHidden: "true" });
  const pen = canvas.getContext("2d");
  pen?.scale(3, 3);
  if (pen) drawMark(pen, mark, 10, 10, 6.5);
  return canvas;
}

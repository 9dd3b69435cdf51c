/** Told apart under the common kinds of colour blindness (after Okabe and Ito). */
export const CATEGORIES = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#5b3f9e", "#d9c928"];

/** From light to dark, so the order survives in grey. */
export const RAMP = ["#e2b93b", "#74b86a", "#25968f", "#226b9c", "#27306e"];

export const COLOURS = {
  accent: "#0b6b86",
  contrast: "#d9822b",
  good: "#009e73",
  alarm: "#b3261e",
  neutral: "#aab6c0",
  ink: "#16232e",
  muted: "#566573",
  line: "#e3e8ed",
};

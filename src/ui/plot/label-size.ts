/** The type size of a plot's labels in pixels: `--tiny` in tokens.css. */
export const labelSize = (): number =>
  Math.max(11.5, 0.75 * parseFloat(getComputedStyle(document.documentElement).fontSize));

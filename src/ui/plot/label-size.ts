/** The type size of a plot's labels in pixels: `--tiny` in tokens.css. */
export const labelSize = (): number =>
  Math.max(11.5, 0.75 * parseFloat(getComputedStyle(document.documentElement).fontSize));

const EMS_PER_CHARACTER = 0.57;

export function shortened(label: string, pixels: number): string {
  const room = pixels / (EMS_PER_CHARACTER * labelSize());
  return label.length > room ? `${label.slice(0, Math.max(1, room - 1))}…` : label;
}

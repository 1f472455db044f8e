/** A colour and a dash pattern, so that no line is told apart by colour alone. */
export interface Pen {
  color: string;
  dash?: string;
}

const DASHES = [
  undefined,
  '7 3',
  '2 3',
  '9 3 2 3',
  '4 4',
  '12 4',
  '6 2 2 2 2 2',
  '10 2 4 2',
  '14 3',
];

/** The pen of the nth method, rule or coefficient. */
export const pen = (index: number): Pen => ({
  color: `var(--series-${index % DASHES.length})`,
  dash: DASHES[(index + Math.floor(index / DASHES.length)) % DASHES.length],
});

export const INK: Pen = { color: 'var(--ink)', dash: '5 4' };
export const MUTED: Pen = { color: 'var(--muted)', dash: '1.5 3' };

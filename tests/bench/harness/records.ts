import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { Measurement } from './measurement';

/** A figure that follows the machine's speed names the machine, and is compared on no other. */
type Recorded = Measurement & { machine?: string };
export type Figures = Record<string, Recorded>;

/** The keys are the parts' names. */
export const readRecords = (file: string): Record<string, Figures> =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};

const rounded = (_key: string, value: unknown) =>
  typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(12)) : value;

/** Rewrites one part, with a figure to a line so that a diff shows which ones moved. */
export function writeRecord(file: string, part: string, figures: Figures) {
  const parts = Object.entries({ ...readRecords(file), [part]: figures })
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, recorded]) => {
      const lines = Object.entries(recorded).map(
        ([name, figure]) => `    ${JSON.stringify(name)}: ${JSON.stringify(figure, rounded)}`,
      );
      return `  ${JSON.stringify(key)}: {\n${lines.join(',\n')}\n  }`;
    });
  writeFileSync(file, `{\n${parts.join(',\n')}\n}\n`);
}

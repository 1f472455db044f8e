import { readFileSync } from 'node:fs';

export const CASE_FOLDER = 'tests/reference/tables';

/** Small files as people save them, each with NumPy's fit. */
export const TABLE_CASES = Object.entries(
  JSON.parse(readFileSync(`${CASE_FOLDER}/expected.json`, 'utf8')),
);

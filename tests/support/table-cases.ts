import { readFileSync } from 'node:fs';
import { mapKeys } from 'es-toolkit';

export const CASE_FOLDER = 'tests/reference/tables';

/** The reference files give a coefficient its column's name. These columns hold dates. */
const termOf = (column: string) => (['day', 'date'].includes(column) ? `${column} (days)` : column);

/** Small files as people save them, each with NumPy's fit. */
export const casesIn = (folder: string) =>
  Object.entries(JSON.parse(readFileSync(`${folder}/expected.json`, 'utf8'))).map(
    ([file, { coefficients = {}, ...rest }]) => [
      file,
      { ...rest, coefficients: mapKeys(coefficients, (_, column) => termOf(column)) },
    ],
  );

export const TABLE_CASES = casesIn(CASE_FOLDER);

import { readFileSync } from 'node:fs';
import temml from 'temml';
import type { Plugin } from 'vite';

/** Importing a `.tex` file gives its formula as MathML, so that no typesetter is shipped. */
export const formulas: Plugin = {
  name: 'formulas',
  load(id) {
    if (!id.endsWith('.tex')) return undefined;
    const options = { displayMode: true, throwOnError: true };
    return `export default ${JSON.stringify(temml.renderToString(readFileSync(id, 'utf8'), options))}`;
  },
};

import { readFileSync } from 'node:fs';
import temml from 'temml';
import type { Plugin } from 'vite';

/** Importing a `.tex` file gives its formula as MathML, so that no typesetter is shipped. */
export const formulas: Plugin = {
  name: 'formulas',
  load(id) {
    if (!id.endsWith('.tex')) return undefined;
    const options = { displayMode: true, throwOnError: true };
    const mathml = temml.renderToString(readFileSync(id, 'utf8'), options);
    // The security policy forbids inline styles, and `display="block"` already says this.
    return `export default ${JSON.stringify(mathml.replace(' style="display:block math;"', ''))}`;
  },
};

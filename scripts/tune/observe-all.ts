// Runs in a process of its own. Reads samples as JSON, and writes their observations.
import { readFileSync } from 'node:fs';
import { openFileIn } from '../../src/cli/app-folder';
import { InputError } from '../../src/core/input-error';
import { languageLoader } from '../../src/core/decode/language/model/model-loader';
import { observe, type Observation } from './observe';
import type { Sample } from './samples';

const load = languageLoader(openFileIn('public'));
const observations: Observation[] = [];
for (const sample of JSON.parse(readFileSync(process.argv[2], 'utf8')) as Sample[]) {
  try {
    observations.push(await observe(sample, load));
  } catch (error) {
    // A paste that is refused, such as a very short homophonic one, has no answer to learn from.
    if (!(error instanceof InputError)) throw error;
  }
}
console.log(JSON.stringify(observations));

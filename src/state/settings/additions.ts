import { uniqBy } from 'es-toolkit';
import { InputError, quote } from '../../core/input-error';
import { checkLimit, LIMITS } from '../../core/limits';
import { additionKey, type Addition } from '../../core/model/terms/addition';
import { listOf, single, type Codec } from './codecs';

/** In a column's name, a backslash goes before each backslash, star and colon. */
const FACTOR = String.raw`(curve:)?((?:[^\\*:]|\\[\\*:])+)`;
const ADDITION = new RegExp(`^${FACTOR}(?:\\*${FACTOR})?$`);

function read(text: string): Addition {
  const match = ADDITION.exec(text);
  if (!match || !(match[1] || match[4]))
    throw new InputError(`${quote(text)} is not curve:COLUMN, or two factors with * between them.`);
  return [match.slice(1, 3), match.slice(3)]
    .filter(([, name]) => name)
    .map(([curve, name]) => ({
      column: name.replace(/\\(.)/g, '$1'),
      ...(curve && { isCurved: true }),
    }));
}

const write = (addition: Addition): string =>
  addition
    .map(({ column, isCurved }) => (isCurved ? 'curve:' : '') + column.replace(/[\\*:]/g, '\\$&'))
    .join('*');

const each = listOf(single(read, write));

/** Such as "curve:age" and "bmi*smoker". */
export const additions: Codec<readonly Addition[]> = {
  read(texts) {
    const all = uniqBy(each.read(texts), additionKey);
    checkLimit('The model', all.length, LIMITS.additions, 'curves and products');
    return all;
  },
  write: each.write,
};

import { LATIN, type Alphabet } from '../../../language/alphabet';
import { invertKey } from '../key';
import { partialKey } from '../partial-key';
import { affine } from './affine';
import { atbash } from './atbash';
import type { Family, NamedKey } from './family';
import { keyboard } from './keyboard';
import { shifts } from './shifts';

const FAMILIES: Family[] = [shifts, atbash, affine, keyboard];

const listed = new Map<Alphabet, NamedKey[]>();

/** Every key of every family, on a–z and on the language's own alphabet. */
export function familyKeys(alphabet: Alphabet): NamedKey[] {
  const named =
    listed.get(alphabet) ??
    [...new Set([LATIN, alphabet])].flatMap((order) =>
      FAMILIES.flatMap(({ share, keys }) =>
        keys(order).map(({ key, name, digits }, _, { length }) => ({
          key: partialKey(invertKey(key)),
          name,
          digits,
          logPrior: Math.log(share / length),
        })),
      ),
    );
  listed.set(alphabet, named);
  return named;
}

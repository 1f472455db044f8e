import { CIPHERS } from '../../../core/decode/ciphers';
import { isKeyed } from '../../../core/decode/ciphers/stage';
import { shownName } from '../../../core/decode/message/message';
import type { Answer } from '../../../core/decode/solver/answer';

/**
 * A key that gives each symbol one letter is written as pairs, which the clue box takes too. Each key of
 * a stack has a line and its cipher's name, the outermost first.
 */
export function keyText({ message, symbols, cipher, parse }: Answer): string {
  const pairs = symbols.map(({ symbol, letter }) => `${shownName(message, symbol)}=${letter}`);
  const innermost = pairs.join(' ') || (cipher?.key ?? '');
  const outer = parse.stages.filter((stage) => isKeyed(stage));
  if (!cipher || outer.length === 0) return innermost;
  return [...outer, { name: cipher.id, key: innermost }]
    .map(({ name, key }) => `${CIPHERS[name].name}: ${key}`)
    .join('\n');
}

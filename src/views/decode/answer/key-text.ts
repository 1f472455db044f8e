import { CIPHERS } from '../../../core/decode/ciphers';
import { isKeyed } from '../../../core/decode/ciphers/stage';
import { shownName } from '../../../core/decode/message/message';
import type { Answer, Part } from '../../../core/decode/solver/answer';

const keysOfParts = (parts: Part[]): string[] =>
  parts.flatMap(({ stages }, i) =>
    stages
      .filter(isKeyed)
      .map(({ name, key }) =>
        [`Part ${i + 1}, ${CIPHERS[name].name}`, key].filter(Boolean).join(': '),
      ),
  );

/**
 * A key that gives each symbol one letter is written as pairs, which the clue box takes too. Each key of
 * a stack has a line and its cipher's name, the outermost first. So has the key of each part.
 */
export function keyText({ message, symbols, cipher, parse, parts }: Answer): string {
  if (parts && symbols.length === 0) return keysOfParts(parts).join('\n');
  const pairs = symbols.map(({ symbol, letter }) => `${shownName(message, symbol)}=${letter}`);
  const innermost = pairs.join(' ') || (cipher?.key ?? '');
  const outer = parse.stages.filter((stage) => isKeyed(stage));
  if (!cipher || outer.length === 0) return innermost;
  return [...outer, { name: cipher.id, key: innermost }]
    .map(({ name, key }) => `${CIPHERS[name].name}: ${key}`)
    .join('\n');
}

import { isEncipherment } from '../../../core/cipher/key';
import { CHAPTER_MESSAGE, OPENING_MESSAGE } from '../../../state/messages';
import { change, useSettings, type Inputs } from '../../../state/settings';

/** Newspapers print one under the puzzle. It is taken out of the message, and made a clue. */
const PRINTED_HINT = /\n[^\n]{0,30}\bclue:? *([a-z]) *(?:equals|=) *([a-z])\.?\s*$/i;

function isSmallEdit(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let kept = 0;
  while (kept < most && before[kept] === after[kept]) kept++;
  for (let i = 1; kept < most && before[before.length - i] === after[after.length - i]; i++) kept++;
  return kept > 0.7 * before.length;
}

/** Mending a slip keeps the clues and overrides. A new message starts without them. */
export function setMessage(pasted: string, plain: string = ''): void {
  const [hint, symbol, letter] = (plain ? null : PRINTED_HINT.exec(pasted)) ?? [];
  const [text, clue] = hint
    ? [pasted.replace(hint, ''), [`${symbol}=${letter.toLowerCase()}`]]
    : [pasted, []];
  const keeps = !plain && !hint && isSmallEdit(useSettings.getState().text, text);
  change({ text, plain, ...(keeps ? {} : { clue, symbols: null, spacing: null, covered: false }) });
}

/** The true text, or nothing if it is not known or does not fit the message. */
export function truthOf({ text, plain }: Pick<Inputs, 'text' | 'plain'>): string {
  if (plain) return isEncipherment(plain, text) ? plain : '';
  return [CHAPTER_MESSAGE, OPENING_MESSAGE].find((known) => known.text === text)?.plain ?? '';
}

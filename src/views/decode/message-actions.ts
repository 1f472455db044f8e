import { isEncipherment } from '../../core/cipher/key';
import { CHAPTER_MESSAGE } from '../../state/setting-table';
import { change, useSettings, type Inputs } from '../../state/settings';

function isSmallEdit(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let kept = 0;
  while (kept < most && before[kept] === after[kept]) kept++;
  for (let i = 1; kept < most && before[before.length - i] === after[after.length - i]; i++) kept++;
  return kept > 0.7 * before.length;
}

/** Mending a slip keeps the clues and overrides. A new message starts without them. */
export function setMessage(text: string, plain: string = ''): void {
  const keeps = !plain && isSmallEdit(useSettings.getState().text, text);
  change({ text, plain, ...(keeps ? {} : { clue: [], symbols: null, spacing: null }) });
}

/** The true text, or nothing if it is not known or does not fit the message. */
export function truthOf({ text, plain }: Pick<Inputs, 'text' | 'plain'>): string {
  if (plain) return isEncipherment(plain, text) ? plain : '';
  return text === CHAPTER_MESSAGE.text ? CHAPTER_MESSAGE.plain : '';
}

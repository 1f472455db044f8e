import { isEncipherment } from '../../../core/cipher/key';
import { CHAPTER_MESSAGE, OPENING_MESSAGE } from '../../../state/messages';
import { MESSAGE_SETTINGS, usualSettings } from '../../../state/setting-table';
import { isSmallEdit } from '../../../state/small-edit';
import { change, useSettings, type Inputs } from '../../../state/settings';

/** What a message starts with, beside its text. */
export const NEW_MESSAGE = usualSettings(MESSAGE_SETTINGS);

/** Mending a slip keeps the clues and overrides. A new message starts without them. */
export function setMessage(text: string, plain: string = ''): void {
  const keeps = !plain && isSmallEdit(useSettings.getState().text, text);
  change({ ...(keeps ? {} : NEW_MESSAGE), text, plain });
}

/** The true text, or nothing if it is not known or does not fit the message. */
export function truthOf({ text, plain }: Pick<Inputs, 'text' | 'plain'>): string {
  if (plain) return isEncipherment(plain, text) ? plain : '';
  return [CHAPTER_MESSAGE, OPENING_MESSAGE].find((known) => known.text === text)?.plain ?? '';
}

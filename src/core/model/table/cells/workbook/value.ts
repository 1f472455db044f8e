import type { Book } from './book';
import { isTrue, unescaped } from './archive';

const SECONDS_A_DAY = 86_400;
const LAST_SERIAL = 2_958_465;
/** Excel counts a 29 February 1900 that never was. */
const FALSE_LEAP_DAY = 60;
const EPOCHS = { from1900: 25_569, from1904: 24_107 };

function asDate(serial: number, { isFrom1904 }: Book): string {
  const epoch = isFrom1904
    ? EPOCHS.from1904
    : EPOCHS.from1900 - Number(serial >= 1 && serial < FALSE_LEAP_DAY);
  const seconds = Math.round((serial - epoch) * SECONDS_A_DAY);
  return new Date(1000 * seconds).toISOString().replace(/(?:T00:00:00)?\.000Z$/, '');
}

function asDuration(days: number): string {
  const milliseconds = Math.round(Math.abs(days) * SECONDS_A_DAY * 1000);
  const rest = new Date(milliseconds % 3_600_000).toISOString().slice(13, 23).replace('.000', '');
  return `${days < 0 ? '-' : ''}${Math.floor(milliseconds / 3_600_000)}${rest}`;
}

/** A cell's saved value, as text to be read and as a spreadsheet would write it out. */
export function readValue(
  book: Book,
  value: string,
  type: string,
  style: number,
): [cell: string, written: string] {
  const both = (text: string): [string, string] => [text.trim(), text];
  const saved = value.trim();
  if (saved === '') return both('');
  if (type === 's') return both(book.strings[Number(saved)] ?? '');
  if (type === 'b') return both(isTrue(saved) ? 'TRUE' : 'FALSE');
  const number = Number(saved);
  if (type !== 'n' || !Number.isFinite(number)) return both(unescaped(value));

  // With three decimals, the point could be taken to mark thousands.
  const cell = /\.\d{3}$/.test(saved) ? `${saved}0` : saved;
  const shown = book.shown[style] ?? 'number';
  if (shown === 'percent') return [cell, `${Number((100 * number).toPrecision(15))}%`];
  if (shown === 'number' || Math.abs(number) > LAST_SERIAL) return [cell, String(number)];
  const isTime = shown === 'time' || (shown === 'date or time' && number < 1);
  return isTime ? [cell, asDuration(number)] : both(asDate(number, book));
}

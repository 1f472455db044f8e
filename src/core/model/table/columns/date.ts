import { range } from '../../../arrays';

/** Days since 1970 under each order of day and month. They are equal where the spelling leaves no doubt, and NaN where one is impossible. */
export interface ParsedDate {
  dayFirst: number;
  monthFirst: number;
}

export const DAY_MS = 86_400_000;
const LONGEST_DATE = 60;
/** As in POSIX, a two-digit year from here on is of the 1900s. */
const PIVOT_YEAR = 69;
const LOCALES = ['en', 'es', 'fr', 'de', 'it', 'pt', 'nl'];

const FOOTNOTE = /\s*(?:[*†‡§¹²³⁴⁵]+|\[\w{1,2}\]|\(\w{1,2}\)|\s[bepr])$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;
const TIME =
  /(?:t|,?\s+(?:at\s+)?)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*([ap]m)?\s*(?:z|utc|gmt)?(?:([-+])(\d\d):?(\d\d)?)?$/;
const YEAR_FIRST = /^(\d{4})(?:[-/.年]\s?|-?m)(\d\d?)(?:月|(?:[-/.月]\s?)(\d\d?)[.日]?)?$/;
/** 202401, 20240118 or 20240118T093000. */
const COMPACT = /^((?:19|20)\d\d)(\d\d)(?:(\d\d)(?:t?(\d\d)(\d\d)(\d\d)?z?)?)?$/;
const QUARTER = /^(\d{4})[- ]?q([1-4])$|^q([1-4])[- /](\d{4})$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const MONTH_AND_YEAR = /^(\d\d?)[-/](\d{4})$/;

const unaccented = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

let monthNames: [name: string, month: number][] | undefined;

/** By its name, or any start of that from three letters. */
function monthNamed(word: string): number {
  monthNames ??= LOCALES.flatMap((locale) => {
    const { format } = new Intl.DateTimeFormat(locale, { month: 'long', timeZone: 'UTC' });
    return range(12).map((month): [string, number] => [
      unaccented(format(Date.UTC(2000, month))),
      month + 1,
    ]);
  });
  return (word.length >= 3 && monthNames.find(([name]) => name.startsWith(word))?.[1]) || NaN;
}

function days(written: string, month: number, day: number): number {
  const year =
    Number(written) + (written.length > 2 ? 0 : Number(written) < PIVOT_YEAR ? 2000 : 1900);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.getTime() / DAY_MS
    : NaN;
}

function withMonthName(text: string): number {
  const parts =
    unaccented(text)
      .replace(/(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|de)\b/g, '')
      .match(/\d+|[a-z]+/g) ?? [];
  const numbers = parts.filter((part) => part < 'a');
  const [name, ...others] = parts.filter((part) => part >= 'a');
  if (!name || others.length > 0 || numbers.length === 0 || numbers.length > 2) return NaN;
  const [year, day = '1'] = numbers[0].length === 4 ? numbers : numbers.toReversed();
  // "Jan-25" is how spreadsheets write a month. "Jan 25" is a day of no year.
  const isYear =
    year.length === 4 || (year.length === 2 && (numbers.length === 2 || /^\p{L}+[-']/u.test(text)));
  return isYear ? days(year, monthNamed(name), Number(day)) : NaN;
}

function readDay(text: string): [dayFirst: number, monthFirst: number] {
  const [, first, mark, second, year] = YEAR_LAST.exec(text) ?? [];
  if (year) {
    const [dayFirst, monthFirst] = [
      days(year, Number(second), Number(first)),
      days(year, Number(first), Number(second)),
    ];
    // Those who write dots put the day first.
    return [dayFirst, mark === '.' && !Number.isNaN(dayFirst) ? dayFirst : monthFirst];
  }
  const [iso, quarter, month] = [
    YEAR_FIRST.exec(text),
    QUARTER.exec(text),
    MONTH_AND_YEAR.exec(text),
  ];
  let day: number;
  if (iso) day = days(iso[1], Number(iso[2]), Number(iso[3] ?? 1));
  else if (quarter)
    day = days(quarter[1] ?? quarter[4], 3 * Number(quarter[2] ?? quarter[3]) - 2, 1);
  else day = month ? days(month[2], Number(month[1]), 1) : withMonthName(text);
  return [day, day];
}

function shareOfDay([
  ,
  hours,
  minutes,
  seconds = '0',
  half,
  sign,
  zoneHours = '0',
  zoneMinutes = '0',
]: RegExpExecArray): number {
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  const zone = (sign === '-' ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes));
  if (hour > 24 || Number(minutes) > 59) return NaN;
  return (60 * (60 * hour + Number(minutes) - zone) + Number(seconds.replace(',', '.'))) / 86_400;
}

/** Reads a trimmed cell as people write dates. A month is its first day, and a time without a zone is UTC. */
export function parseDate(cell: string): ParsedDate | undefined {
  if (cell.length > LONGEST_DATE || !/\d\d/.test(cell)) return undefined;
  const text = cell
    .replace(FOOTNOTE, '')
    .toLowerCase()
    .replace(WEEKDAY, '')
    .replace(
      COMPACT,
      (_, year, month, day = '1', hours = '0', minutes = '00', seconds = '00') =>
        `${year}-${month}-${day} ${hours}:${minutes}:${seconds}`,
    );
  const time = TIME.exec(text);
  const within = time ? shareOfDay(time) : 0;
  const [dayFirst, monthFirst] = readDay(time ? text.slice(0, time.index) : text).map(
    (day) => day + within,
  );
  return Number.isNaN(dayFirst) && Number.isNaN(monthFirst) ? undefined : { dayFirst, monthFirst };
}

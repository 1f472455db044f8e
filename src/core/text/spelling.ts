import { maxBy } from '../arrays';
import { decodeAs } from './code-pages';

/** A word of one language: its letters beyond ASCII, then those that it allows only in some places. */
const alphabet = (letters: string, ...placed: string[]): RegExp =>
  new RegExp(`^(?:${[`[a-z${letters}]`, ...placed].join('|')})*$`);

const GERMAN = alphabet('äöüé', '(?<=.)ß');
const WESTERN = [
  GERMAN,
  alphabet('àâçéêëîïôûüÿ', 'è(?![aeiou])(?<=.)', '^è(?=[a-z]?$)', 'ù$', 'œ(?=[uidn])'), // French
  alphabet('áéíóúü', 'ñ(?=[aeiouáéíóú])'), // Spanish
  alphabet('áàâãçéêíóôú', 'õ(?=e)'), // Portuguese
  alphabet('àé', '(?<![e])[èìòù]$'), // Italian
  alphabet('àçéíïóúü·', '[èò](?![aeou])(?<=..)(?=.)'), // Catalan
  alphabet('åäöé'), // Swedish, Finnish
  alphabet('åé', '(?<![aeiou])[æø](?![aou]|e[^r])'), // Danish, Norwegian
  // Icelandic, Faroese
  alphabet('áéíóúæöø', '(?<![ðþ]|ý.*)ý(?!.?$)', '(?<=^.?)ý', '(?<=.)ð', 'þ(?=[aeiouyáéíóúýæöjrv])'),
];
const CENTRAL = [
  GERMAN,
  alphabet('áčďéíňóťúůýž', '(?<=[bdfmnptv])ě', 'ř(?!r)', 'š(?!h)'), // Czech
  alphabet('áäčďéíľňóôťúýž', '(?<=[^aeiou])[ĺŕ](?=[^aeiou])', 'š(?!h)'), // Slovak
  alphabet('áéíóöőúüű'), // Hungarian
  alphabet('ąćęłóśźż', 'ń(?![aeiou])'), // Polish
  alphabet('čćđž', 'š(?!h)'), // Croatian, Slovene
  alphabet('âîşţ', 'ă(?!o)'), // Romanian
];
const TURKISH = [alphabet('âçıîöşûü', '(?<=[aeıioöuü])ğ')];
const BALTIC = [alphabet('ąčęėįšųūž'), alphabet('āčēģīķļņšūž'), alphabet('äöõüšž')];

/** The commonest first. */
const ALPHABETS: Record<string, RegExp[]> = {
  'windows-1252': WESTERN,
  'windows-1250': CENTRAL,
  'windows-1254': TURKISH,
  'iso-8859-2': CENTRAL,
  macintosh: WESTERN,
  ibm850: WESTERN,
  'windows-1257': BALTIC,
};

/** Signs that open or close a word, or join two. */
const SIGNS = /^[«»“„‘¿¡£€¥§°±µ©½¼¾•]+|[«»”“‘°²³ªº®™€£…‰†]+$|[’´–—×°\xa0]/g;

/** A capital beyond ASCII inside a word, or a small letter before capitals. */
const ODD_CASE =
  /\p{Ll}(?![A-Z])\p{Lu}|\p{Lu}(?![A-Z])\p{Lu}(?!ß)\p{Ll}|(?![a-zß])\p{Ll}\p{Lu}{2}|^(?![a-zµ])\p{Ll}\p{Lu}/u;

function isSpelled(word: string, alphabets: RegExp[]): boolean {
  if (ODD_CASE.test(word)) return false;
  const parts = word.replaceAll('İ', 'i').replace(SIGNS, ' ').toLowerCase().split(' ');
  return parts.every((part) => alphabets.some((letters) => letters.test(part)));
}

/** How many different words, read in this Latin encoding, are spelled as in none of its languages. */
export function misspelled(
  sample: Uint8Array,
  encoding: string,
  alphabets: RegExp[] = ALPHABETS[encoding],
): number {
  const words = new Set(decodeAs(sample, encoding).split(/[ -@[-`{-~]+/));
  return [...words].filter((word) => !isSpelled(word, alphabets)).length;
}

/** The Latin encoding under which the most words are spelled as in some language. A tie goes to `guess`. */
export function bestSpelled(sample: Uint8Array, guess: string): string {
  if (!(guess in ALPHABETS)) return guess;
  const encodings = Object.keys(ALPHABETS);
  const faults = encodings.map((encoding) => misspelled(sample, encoding));
  const best = encodings.filter((_, i) => faults[i] === Math.min(...faults));
  if (best.includes(guess)) return guess;
  // Of the others, the one that comes nearest to a single language.
  return maxBy(
    best,
    (encoding) =>
      -Math.min(...ALPHABETS[encoding].map((one) => misspelled(sample, encoding, [one]))),
  );
}

/** Each consonant with the vowel written before it, the marks over or under it, and the vowel after it. */
const THAI_WORD = /^(?:[เ-ไ]?[กขคฆ-ฮ][\u0e31\u0e34-\u0e39\u0e47]?[\u0e48-\u0e4c]?[าำ]?ะ?[ๆฯ]?)+$/;
const THAI_VOWELS = /[\u0e30-\u0e39\u0e40-\u0e49]/g;
const THAI = { fewestLetters: 8, leastVowels: 0.2, leastWords: 0.9 };

/** Other scripts' bytes, read as Thai, soon put a vowel or a tone mark where none can stand. */
export function isThai(sample: Uint8Array): boolean {
  const words = [...new Set(decodeAs(sample, 'windows-874').match(/[^\p{ASCII}]+/gu))];
  const letters = words.join('');
  return (
    letters.length >= THAI.fewestLetters &&
    (letters.match(THAI_VOWELS)?.length ?? 0) >= THAI.leastVowels * letters.length &&
    words.filter((word) => THAI_WORD.test(word)).length >= THAI.leastWords * words.length
  );
}

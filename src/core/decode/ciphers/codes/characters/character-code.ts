// A code whose key moves digits and marks as well as letters. There are few enough keys to try them all.
import { pick, uniqBy } from 'es-toolkit';
import { countEach } from '../../../../arrays';
import { printable } from '../../encodings/encoding';
import { PLAIN_SPAN, type Code, type Decoding } from '../code';
import { BYTE_LOGPS, RARE_SHARE } from './shares';
import { odditiesIn } from './oddities';

export interface CharacterKey extends Required<Pick<Decoding, 'key' | 'description' | 'keyLogp'>> {
  /** From a character's code to that of the plain one. */
  plain(code: number): number;
  /** Whether the codes are bytes, which give UTF-8. */
  isOnBytes?: boolean;
}

interface Definition extends Pick<Code, 'logPrior' | 'takesBytes'> {
  /** The cheap test that keeps it off nearly every other text. */
  isSuspected(opening: string): boolean;
  /** `codes` are those of the opening's characters, the commonest first. */
  keys(codes: number[]): CharacterKey[];
  /** See `Decoding.evidence`. */
  evidenceFor?(decoded: string, written: string): number;
  /** Mends what the key cannot give back. */
  finish?(decoded: string, written: string): string;
}

const LENGTH = { least: 8, opening: 400 };
/** So many keys are likeliest by single characters, and so many of those are handed on. */
const KEPT_KEYS = { byCharacters: 24, byOddities: 3 };
/** A text with a greater share of oddities, or a lower ln p for each character, is not prose. */
const PROSE = { oddShare: 0.1, leastLogp: -5 };
/** A shift of the letters alone may read the same words. Each oddity that is mended speaks against it. */
const EVIDENCE = { anOddity: 3, most: 6, oddShare: 0.25 };

function charactersLogp(counts: [number, number][], { plain }: CharacterKey): number {
  let [small, capital] = [0, 0];
  for (const [code, count] of counts) {
    const decoded = plain(code);
    if (decoded < 0 || small === -Infinity) return -Infinity;
    small += count * (BYTE_LOGPS[0][decoded] ?? Math.log(RARE_SHARE));
    capital += count * (BYTE_LOGPS[1][decoded] ?? Math.log(RARE_SHARE));
  }
  return Math.max(small, capital);
}

const SET_ASIDE = new RegExp(` ?${PLAIN_SPAN} ?`);
const LAST_CODE = 0x10ffff;
const UTF_8 = new TextEncoder();

const codesOf = (text: string): number[] => Array.from(text, (one) => one.codePointAt(0) ?? 0);

/** Undefined unless all of it is printable. */
function decipher(text: string, { plain, isOnBytes }: CharacterKey): string | undefined {
  const stretches = text.split(SET_ASIDE).map((stretch) => {
    const codes = codesOf(stretch).map(plain);
    if (codes.some((code) => code < 0 || code > LAST_CODE)) return undefined;
    if (isOnBytes) return printable(codes);
    return printable([...UTF_8.encode(codes.map((code) => String.fromCodePoint(code)).join(''))]);
  });
  return stretches.includes(undefined) ? undefined : stretches.join(` ${PLAIN_SPAN} `);
}

export function characterCode({
  isSuspected,
  keys,
  finish,
  evidenceFor,
  ...named
}: Definition): Code {
  const openingOf = (text: string): string =>
    text.slice(0, LENGTH.opening).split(SET_ASIDE).join('');

  function likeliestKeys(opening: string): CharacterKey[] {
    const counts = [...countEach(codesOf(opening))].sort((a, b) => b[1] - a[1]);
    return keys(counts.map(([code]) => code))
      .map((key) => ({ key, logp: charactersLogp(counts, key) }))
      .filter(({ logp }) => logp > PROSE.leastLogp * opening.length)
      .sort((a, b) => b.logp + b.key.keyLogp - a.logp - a.key.keyLogp)
      .slice(0, KEPT_KEYS.byCharacters)
      .map(({ key }) => key);
  }

  function read(written: string): Decoding[] {
    const opening = openingOf(written);
    const head = written.slice(0, LENGTH.opening);
    if (opening.length < LENGTH.least || !isSuspected(head)) return [];
    const before = odditiesIn(head);
    const under = (text: string, key: CharacterKey): string | undefined => {
      const decoded = decipher(text, key);
      return decoded && finish ? finish(decoded, text) : decoded;
    };
    // The cut may fall inside a character of several bytes.
    const sampleUnder = (key: CharacterKey): string | undefined =>
      under(head, key) ??
      (head === written ? undefined : under(written, key)?.slice(0, LENGTH.opening));
    const tried = likeliestKeys(opening).flatMap((key) => {
      const text = sampleUnder(key);
      return text ? { key, text, oddities: odditiesIn(text) } : [];
    });
    // The language models do not tell accents apart, so the commoner one is kept.
    return uniqBy(tried, ({ text }) => text.normalize('NFD').replace(/\p{M}/gu, ''))
      .filter(({ oddities }) => oddities < before && oddities <= PROSE.oddShare * opening.length)
      .sort((a, b) => a.oddities - b.oddities)
      .slice(0, KEPT_KEYS.byOddities)
      .flatMap(({ key, oddities }) => {
        const text = under(written, key);
        if (!text) return [];
        const mended = before <= EVIDENCE.oddShare * opening.length ? before - oddities : 0;
        const evidence =
          Math.min(EVIDENCE.most, EVIDENCE.anOddity * mended) + (evidenceFor?.(text, written) ?? 0);
        return { ...pick(key, ['key', 'description', 'keyLogp']), text, evidence };
      });
  }
  return { ...named, keyed: 'never', hasKey: true, read };
}

import { extent, sum } from '../../../arrays';
import { PLAIN_SPAN, type Code, type Decoding } from '../codes/code';

/** A way to write bytes as characters. */
interface ByteFormat extends Pick<Code, 'family'> {
  /** That of a common encoding, if left out. */
  logPrior?: number;
  /** A text that may well be something else, such as a word, so that to decode proves nothing. */
  ordinary?: RegExp;
  /** Each sequence of bytes that the text could stand for. */
  bytesIn(text: string): number[][];
}

const FEWEST_BYTES = 2;
const UNPRINTABLE = /(?![\t\n\r])[\p{Cc}\p{Co}\p{Cn}\u2063\ufffd]/u;
/** As Python prints what it has encoded. */
const PYTHON_BYTES = /^b'([^']+)'$/;
/** Of the 256 bytes, 98 are printable ASCII or white space. */
export const EVIDENCE_A_BYTE = Math.log(256 / 98);
export const ENCODING_LOG_PRIOR = -1;
export const RARE_ENCODING_LOG_PRIOR = -3;

const UTF_8 = new TextDecoder();

/** The bytes as UTF-8, if all of that is printable. */
export function printable(bytes: number[]): string | undefined {
  if (bytes.some((byte) => byte > 255)) return undefined;
  // A string that was copied from a C program may keep its terminator.
  const text = UTF_8.decode(Uint8Array.from(bytes)).replace(/\0$/, '');
  return UNPRINTABLE.test(text) ? undefined : text;
}

export const coversCodes = (inner: Code): boolean => !inner.isTwist && !inner.takesBytes;

/** Numbers that lie closer together than this are likelier to be the letters of an alphabet than bytes. */
const NARROWEST_RANGE = 33;

/** The bytes of a text's one stretch of cipher, which a key may yet make printable. */
export function rawBytes(written: string, { ordinary, bytesIn }: ByteFormat): Decoding[] {
  const stretches = written.split(PLAIN_SPAN).map((stretch) => stretch.trim());
  const [own, another] = stretches.filter(Boolean);
  const isOrdinary = ordinary?.test(own);
  if (!own || another || (isOrdinary && /[a-z]/i.test(own))) return [];
  return bytesIn(own.replace(PYTHON_BYTES, '$1')).flatMap((bytes) => {
    const [least, most] = extent(bytes);
    if (bytes.length < FEWEST_BYTES || most > 255 || (isOrdinary && most - least < NARROWEST_RANGE))
      return [];
    // Where a key has moved whole characters, they may be in UTF-8.
    const asText = UTF_8.decode(Uint8Array.from(bytes));
    const texts = [
      bytes.map((byte) => String.fromCharCode(byte)).join(''),
      ...(asText.includes('\ufffd') ? [] : [asText]),
    ];
    return [...new Set(texts)].map((text) => ({
      text: stretches.map((stretch) => stretch && text).join(` ${PLAIN_SPAN} `),
      evidence: isOrdinary ? 0 : EVIDENCE_A_BYTE * bytes.length,
    }));
  });
}

/** Each stretch between plain spans is decoded by itself, and all of them must give printable text. */
export function encoding({ ordinary, bytesIn, ...named }: ByteFormat): Code {
  function decode(stretch: string): Required<Pick<Decoding, 'text' | 'evidence'>> | undefined {
    if (stretch === '') return { text: '', evidence: 0 };
    for (const bytes of bytesIn(stretch.replace(PYTHON_BYTES, '$1'))) {
      const text = bytes.length >= FEWEST_BYTES && printable(bytes);
      if (text && text.trim())
        return { text, evidence: ordinary?.test(stretch) ? 0 : EVIDENCE_A_BYTE * bytes.length };
    }
    return undefined;
  }
  return {
    logPrior: ENCODING_LOG_PRIOR,
    ...named,
    keyed: 'usually',
    isEncoding: true,
    covers: coversCodes,
    readBytes: (written) => rawBytes(written, { ordinary, bytesIn }),
    read(written): Decoding[] {
      const stretches = written.split(PLAIN_SPAN).map((stretch) => decode(stretch.trim()));
      if (!stretches.every((stretch) => stretch !== undefined)) return [];
      return [
        {
          text: stretches.map(({ text }) => text).join(` ${PLAIN_SPAN} `),
          evidence: sum(stretches.map(({ evidence }) => evidence)),
        },
      ];
    },
  };
}

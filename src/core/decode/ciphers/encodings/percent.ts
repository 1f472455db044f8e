import type { Code } from '../codes/code';
import { hasOwnForm } from './data-forms';
import { coversCodes, ENCODING_LOG_PRIOR, EVIDENCE_A_BYTE, printable, rawBytes } from './encoding';

const ESCAPES = /(?:%[\da-f]{2})+/gi;

const bytesOf = (escapes: string): number[] =>
  Array.from(escapes.slice(1).split('%'), (digits) => parseInt(digits, 16));

/** For a text that is all escapes, but for what encoders leave bare. */
const bytesIn = (text: string): number[][] =>
  /^(?:%[\da-f]{2}|[\w.~!*'()/+-])+$/i.test(text) && text.includes('%')
    ? [
        (text.match(/%..|./g) ?? []).flatMap((one) =>
          one.length > 1 ? bytesOf(one) : one.charCodeAt(0),
        ),
      ]
    : [];

export const percent: Code = {
  logPrior: ENCODING_LOG_PRIOR,
  keyed: 'usually',
  isEncoding: true,
  covers: coversCodes,
  readBytes: (written) => rawBytes(written, { bytesIn }),
  read(written) {
    const runs = (written.match(ESCAPES) ?? []).map(bytesOf);
    const texts = runs.map(printable);
    // An encoder leaves no percent sign bare.
    if (runs.length === 0 || texts.includes(undefined) || /%(?![\da-f]{2})/i.test(written))
      return [];
    function decode(text: string): string {
      let run = 0;
      return text.replace(ESCAPES, () => texts[run++] ?? '');
    }
    const asWritten = decode(written);
    // A web form writes a space as a plus sign.
    const mayBeForm = !/ /.test(asWritten) && !hasOwnForm(asWritten);
    const asForm = mayBeForm ? decode(written.replaceAll('+', ' ')) : asWritten;
    const evidence = EVIDENCE_A_BYTE * runs.flat().length;
    return [...new Set([asWritten, asForm])].map((text) => ({ text, evidence }));
  },
};

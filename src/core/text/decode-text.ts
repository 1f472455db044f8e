import { InputError } from '../input-error';
import { decodeAs, encodingNamed } from './code-pages';
import { guessEncoding } from './guess-encoding';

const SAMPLE_BYTES = 4096;

const AS_TEXT = 'save it as UTF-8 text or CSV';
const BINARY_SIGNATURES: [start: string, what: string][] = [
  ['PK\x03\x04', `a workbook, document or zip archive: ${AS_TEXT}`],
  [
    '\xd0\xcf\x11\xe0',
    'an old Office file (.xls) or has a password: save it without one, as .xlsx, CSV or text',
  ],
  ['%PDF-', `a PDF: ${AS_TEXT}`],
  ['\xff\xfe\0\0', `in UTF-32: ${AS_TEXT}`],
  ['\0\0\xfe\xff', `in UTF-32: ${AS_TEXT}`],
];

function detectUtf16(sample: Uint8Array): string | undefined {
  if (sample[0] === 0xff && sample[1] === 0xfe) return 'utf-16le';
  if (sample[0] === 0xfe && sample[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, spaces and Latin letters leave zeros in every other byte.
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) < sample.length / 8) return undefined;
  if (zeros[1] > 8 * zeros[0]) return 'utf-16le';
  return zeros[0] > 8 * zeros[1] ? 'utf-16be' : undefined;
}

function decodeEither(
  bytes: Uint8Array,
  known: string | undefined,
): [text: string, encoding: string] {
  if (known) return [decodeAs(bytes, known), known];
  const text = decodeAs(bytes, 'utf-8');
  const firstFault = text.indexOf('\ufffd');
  if (firstFault < 0) return [text, 'utf-8'];
  // An older encoding is hardly ever valid UTF-8 by chance, so one stray byte does not decide it.
  const foreign =
    text.slice(Math.max(0, firstFault - 2 ** 16), firstFault + 2 ** 16).match(/[^\p{ASCII}]/gu) ??
    [];
  const isUtf8 = 2 * foreign.filter((character) => character === '\ufffd').length < foreign.length;
  if (isUtf8) return [text, 'utf-8'];
  const encoding = guessEncoding(bytes);
  return [decodeAs(bytes, encoding), encoding];
}

/** The one place where a user's bytes become text. All line ends come out as "\n". */
export function decodeText(
  bytes: Uint8Array,
  override?: string,
): { text: string; encoding: string } {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const binary = BINARY_SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (binary) throw new InputError(`The file is ${binary[1]}.`);

  const known =
    override === undefined ? detectUtf16(bytes.subarray(0, SAMPLE_BYTES)) : encodingNamed(override);
  const [decoded, encoding] = decodeEither(bytes, known);
  // oxlint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z
  const text = decoded.replace(/^\ufeff+|\x1a$/g, '').replace(/\r\r\n|\r\n?/g, '\n');
  const sample = text.slice(0, SAMPLE_BYTES);
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (sample.includes('\0') || controls > sample.length / 50) {
    throw new InputError('The file holds binary data, not text.');
  }
  return { text, encoding };
}

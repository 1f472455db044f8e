import { InputError } from '../input-error';
import { decodeAs, encodingNamed } from './code-pages';

const SAMPLE_LENGTH = 4096;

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

/** The one place where a user's bytes become text. All line ends come out as "\n". */
export function decodeText(bytes: Uint8Array, label: string): { text: string; encoding: string } {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const binary = BINARY_SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (binary) throw new InputError(`The file is ${binary[1]}.`);

  const encoding = encodingNamed(label);
  const decoded = decodeAs(bytes, encoding);
  // oxlint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z
  const text = decoded.replace(/^\ufeff+|\x1a$/g, '').replace(/\r\r\n|\r\n?/g, '\n');
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (sample.includes('\0') || controls > sample.length / 50) {
    throw new InputError('The file holds binary data, not text.');
  }
  return { text, encoding };
}

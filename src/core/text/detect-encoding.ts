import { script } from '../script';
import { encodingNamed } from './code-pages';

/**
 * The code pages that spreadsheets write, by names that both jschardet and `TextDecoder` take. Thai and Big5
 * are left to the Encoding menu: when it may choose them, jschardet does so for many a Western table.
 */
export const CODE_PAGES: string[] =
  `windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 windows-1256
  windows-1257 windows-1258 macintosh ms932 windows-949 gb18030`.split(/\s+/);

const UNICODE = ['ascii', 'utf-8', 'utf-8-sig', 'utf-16', 'utf-16-le', 'utf-16-be'];

/** Those of jschardet's answers that are not WHATWG labels for the same encoding. */
const LABELS: Record<string, string> = {
  ascii: 'utf-8',
  'UTF-8-SIG': 'utf-8',
  'utf-16-le': 'utf-16le',
  'utf-16-be': 'utf-16be',
  MacRoman: 'macintosh',
  CP932: 'shift_jis',
  CP949: 'euc-kr',
};

const NEWLINE = 10;
/** As many as jschardet examines. */
const SAMPLE_BYTES = 200_000;

/** The lines that are not plain ASCII. Among rows of numbers, a header's few accents would count for too little. */
function tellingLines(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let at = 0; at < bytes.length && sample.length < SAMPLE_BYTES; at++) {
    if (bytes[at] > 0 && bytes[at] < 0x80) continue;
    const start = bytes.lastIndexOf(NEWLINE, at) + 1;
    const end = bytes.indexOf(NEWLINE, at) + 1 || bytes.length;
    for (const byte of bytes.subarray(start, Math.min(end, at + SAMPLE_BYTES))) sample.push(byte);
    at = end - 1;
  }
  return Uint8Array.from(sample);
}

/** The likeliest encoding of a file. jschardet is 700 kB gzipped, so the first call downloads it. */
export async function detectEncoding(bytes: Uint8Array): Promise<string> {
  const { detect } = await script(import('jschardet'));
  const { encoding } = detect(tellingLines(bytes), {
    detectEncodings: [...UNICODE, ...CODE_PAGES],
  });
  // It names none for text that starts like a binary format, as "BMI,age" does like a BMP image.
  if (encoding === null) return 'utf-8';
  // It gives both byte orders this name, if the file starts with a byte order mark.
  if (encoding === 'UTF-16') return bytes[0] === 0xfe ? 'utf-16be' : 'utf-16le';
  return encodingNamed(LABELS[encoding] ?? encoding);
}

import { unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { InputError } from '../../../../input-error';
import { checkLimit, LIMITS } from '../../../../limits';

export const damaged = (): InputError =>
  new InputError(
    'The workbook is damaged or cut short: open it in a spreadsheet and save it again.',
  );

/** Deflate adds no more than this to data that it cannot shrink. */
const MOST_OVERHEAD = 1.01;
const CHUNK_BYTES = 2 ** 18;

/** Part names ignore case, and may be percent-encoded. Some Windows programs write them with backslashes. */
function partName(path: string): string {
  const name = path.replaceAll('\\', '/').replace(/^\.?\//, '');
  try {
    return decodeURIComponent(name).toLowerCase();
  } catch {
    return name.toLowerCase();
  }
}

/** One file of a zip archive. No more is ever unzipped than the archive declares, and that is checked first. */
export function unzipped(archive: Uint8Array, path: string): Uint8Array | undefined {
  try {
    const files = unzipSync(archive, {
      filter({ name, size, originalSize }) {
        if (partName(name) !== partName(path)) return false;
        checkLimit(
          'The workbook’s sheet, unzipped,',
          originalSize / 2 ** 20,
          LIMITS.tableMegabytes,
          'MB',
        );
        if (size > MOST_OVERHEAD * originalSize + 64) throw damaged();
        return true;
      },
    });
    return Object.values(files)[0];
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

/** Tags and attributes come without their prefixes. */
export interface XmlVisitor {
  open(tag: string, attributes: () => Record<string, string | undefined>): void;
  text?(text: string): void;
  close?(tag: string): void;
}

export const isTrue = (flag: string = ''): boolean => /^(?:1|true)$/i.test(flag);

/** A character that XML cannot hold is written as _x000D_. */
export const unescaped = (text: string): string =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

const unprefixed = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Pauses after each stretch of the file, with the share that is read. */
export function* visitXml(bytes: Uint8Array, visitor: XmlVisitor): Generator<number, void, void> {
  const parser = new Parser();
  parser.on('openTag', (tag, attributes, decode) =>
    visitor.open(unprefixed(tag), () => {
      const plain: Record<string, string> = {};
      const written = attributes();
      for (const name in written) plain[unprefixed(name)] = decode(written[name]);
      return plain;
    }),
  );
  parser.on('text', (text, decode) => visitor.text?.(decode(text)));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.on('closeTag', (tag) => visitor.close?.(unprefixed(tag)));
  parser.on('error', () => {
    throw damaged();
  });
  const decoder = new TextDecoder();
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    parser.write(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
    if (at + CHUNK_BYTES >= bytes.length) parser.end();
    yield Math.min(1, (at + CHUNK_BYTES) / bytes.length);
  }
}

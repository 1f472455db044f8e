import { InputError, quote } from '../input-error';

/** What DOS and Excel's "CSV (MS-DOS)" write in Western Europe. Browsers have no decoder for it. */
const CP850 = 'ibm850';
/** 0x80–0xFF. */
const CP850_UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0';
/** 0x80–0x9F. Some versions of Node leave these as Latin-1 control characters. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The standard name of the encoding that has this label. */
export function encodingNamed(label: string): string {
  if (/^(?:cp|ibm)-?850$/i.test(label)) return CP850;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InputError(
      `${quote(label)} is not an encoding; give one such as utf-8, windows-1250 or shift_jis.`,
    );
  }
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (encoding === CP850) {
    const units = new Uint16Array(bytes).map((byte) =>
      byte < 0x80 ? byte : CP850_UPPER_HALF.charCodeAt(byte - 0x80),
    );
    return new TextDecoder('utf-16le').decode(units);
  }
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (extra) => WINDOWS_1252_EXTRAS[extra.charCodeAt(0) - 0x80]);
}

import { InputError, quote } from '../input-error';

/** What DOS and Excel's "CSV (MS-DOS)" write in Western Europe. Browsers have no decoder for it. */
const CP850 = 'ibm850';
/** 0x80–0xFF. */
const CP850_UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0';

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
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, which has no € or curly quotes.
  return decoder.decode(bytes, { stream: encoding === 'windows-1252' });
}

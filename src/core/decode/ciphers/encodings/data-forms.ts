import { sum } from '../../../arrays';
import { PLAIN_SPAN } from '../codes/code';

/** Each has a part that no key would leave as it is. Repeats are bounded, to keep the time linear. */
const FORMS = new RegExp(
  [
    String.raw`\b(?:https?|s?ftp|ssh|file|wss?)://\S+|\bwww\.\S+`,
    String.raw`(?:\b[\w.+-]{1,64}@)?\b[\w.-]{1,64}\.(?:com|org|net|edu|gov)\b\S*`,
    String.raw`\b\w{0,20}(?:flag|ctf)\w{0,8}\{[^{}\n]{1,200}\}`,
    // A flag that holds a hash, and a bare UUID.
    String.raw`\b\w{1,20}\{[\da-f-]{16,200}\}|\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b`,
    String.raw`^(?:<[?!]?(?:xml|doctype|html|svg|script|php)\b|<(?:div|p|a)[\s>](?=[^]*</)|#!/|-----BEGIN )[^]*`,
  ].join('|'),
  'gi',
);
const LEAST_SHARE = 1 / 3;

function isJson(text: string): boolean {
  if (!/^[[{]/.test(text) || !text.includes('"')) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Whether a text is mainly JSON, markup, an address or a flag, and so is under no key or further code. */
export function hasOwnForm(written: string): boolean {
  const text = written.replaceAll(PLAIN_SPAN, '').trim();
  const covered = sum((text.match(FORMS) ?? []).map(({ length }) => length));
  return covered > LEAST_SHARE * text.length || isJson(text);
}

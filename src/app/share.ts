import { coveredCopy } from '../state/decode/set-puzzle';
import type { Inputs } from '../state/settings/inputs';
import { writeLink, type View } from './link';

/** Many chat and mail programs cut a link that is longer. */
const LONGEST_SAFE_LINK = 2_000;

export function leftBehind(view: View, { lexiconFile, data, problem }: Inputs): string | undefined {
  if (view === 'decode') return lexiconFile ? 'lexicon' : undefined;
  return data === 'own' && (view === 'ridge' || problem === 'ridge' || problem === 'fit')
    ? 'table'
    : undefined;
}

/** The link to a view of the page at `address`, and what its sender should know about it. */
export function linkToShare(
  address: string,
  view: View,
  inputs: Inputs,
  hidesAnswer: boolean,
): { link: string; warning: string } {
  const shared = hidesAnswer ? coveredCopy(inputs) : inputs;
  const link = address.replace(/#.*/s, '') + writeLink(view, shared);
  const missing = leftBehind(view, inputs);
  const warnings = [
    missing &&
      `The link has your settings, but it cannot carry your ${missing}. Send that file with it.`,
    link.length > LONGEST_SAFE_LINK &&
      `The link is ${link.length.toLocaleString('en-US')} characters long, and chat or mail programs may cut it short. Sending the text itself is safer.`,
  ];
  return { link, warning: warnings.filter(Boolean).join(' ') };
}

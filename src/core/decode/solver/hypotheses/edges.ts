import { sum } from '../../../arrays';
import type { Language } from '../../language/language';
import type { Span } from '../../message/spans';
import type { PasteParameters } from '../parameters';
import { wordEvidence } from './plain-spans';

const LONGEST_EDGE = 60;
/** A heading ends at a line break, a colon or a dash, or else before a flag or before its braces. */
const HEADINGS = [/^.*(?=\r?\n)/, /^.*?(?::| [-–—])(?= )/, /^.* (?=\w+\{)/, /^.*\w(?=\{)/];
/** A signature or a remark follows a line break, a dash or a flag. */
const SIGNATURES = [/(?<=\n).*$/, /(?<= )[-–—~][^\n–—]*$/, /(?<=\}).+$/];

/**
 * Each choice of a heading, a signature, both or neither, that could be plain. Such a line need hold no
 * known word, as CRYPTOQUIP does not, so only the search can tell: it may read better under the key.
 */
export function edgeChoices(text: string, languages: Language[], costs: PasteParameters): Span[][] {
  const [start, end] = [text.length - text.trimStart().length, text.trimEnd().length];
  const couldBePlain = (edge: string): boolean =>
    /\p{L}/u.test(edge) &&
    languages.some((language) => sum(wordEvidence(language, edge, costs)) > costs.evidence.edge);
  function choices(patterns: RegExp[], from: number, to: number): Span[][] {
    const found = patterns.flatMap((pattern): Span[][] => {
      const match = pattern.exec(text.slice(from, to));
      if (!match || !couldBePlain(match[0])) return [];
      return [[[from + match.index, from + match.index + match[0].length]]];
    });
    return [[], ...found];
  }
  const signatures = choices(SIGNATURES, Math.max(start, end - LONGEST_EDGE), end);
  return choices(HEADINGS, start, Math.min(end, start + LONGEST_EDGE)).flatMap((heading) =>
    signatures.map((signature) => [...heading, ...signature]),
  );
}

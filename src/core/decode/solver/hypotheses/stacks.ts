import { CIPHER_IDS, CIPHERS, type CipherId } from '../../ciphers';
import type { Depth } from '../../search/effort';
import { outerSearches } from '../../ciphers/stacks';
import type { OuterSearch } from '../../ciphers/stacks/in-place';
import { isKeyed, keyedStage } from '../../ciphers/stage';
import type { Language } from '../../language/language';
import type { Hypothesis } from '.';
import type { Parse } from './parse';

/** The hypothesis that another keyed cipher lies under one, and the search for the outer key. */
export interface Stack {
  /** The outer cipher's, with the prior and the cheap test of the two together. */
  hypothesis: Hypothesis;
  inner: CipherId;
  search: OuterSearch;
}

/** Each stack whose outer stage is one of these hypotheses, which are all of one kind. */
export async function stacksOver(hypotheses: Hypothesis[], language: Language): Promise<Stack[]> {
  const stacks: Stack[] = [];
  for (const parse of new Set(hypotheses.map((hypothesis) => hypothesis.parse))) {
    if (parse.key !== undefined || parse.stages.some(isKeyed)) continue;
    const own = hypotheses.filter((hypothesis) => hypothesis.parse === parse);
    for (const inner of CIPHER_IDS)
      for (const search of await outerSearches(
        CIPHERS[own[0].cipher],
        CIPHERS[inner],
        parse,
        language,
      )) {
        const outer = own.find(({ problem }) => problem.variant === search.variant) ?? own[0];
        const { evidence = outer.problem.evidence, cost } = search;
        const problem = { ...outer.problem, evidence, cost };
        const logPrior = outer.logPrior + CIPHERS[inner].logPrior;
        stacks.push({ hypothesis: { ...outer, problem, logPrior }, inner, search });
      }
  }
  return stacks;
}

/** Searches for the outer key, and gives what lies under each likely one. Clues are about that inner text. */
export function* parsesUnder(
  { hypothesis, search }: Stack,
  depth: Depth,
  clues: readonly string[],
): Generator<void, Parse[], void> {
  const { parse, cipher, problem } = hypothesis;
  const { keyForm, keys, logPrior } = CIPHERS[cipher];
  const decipherer = keyForm?.decipherer(parse, search.variant);
  return (yield* search.run(depth)).flatMap((key) => {
    const written = problem.writeKey(key);
    if (!decipherer || !written) return [];
    return {
      ...parse,
      text: decipherer.plaintext(key, parse.text.length),
      clues,
      stages: [...parse.stages, { ...keyedStage(cipher, written, search.variant), logPrior }],
      keyLogp: -keys.logCount(written),
      keyed: 'usually',
      isDecoded: true,
      isChosen: false,
      isFallback: false,
    };
  });
}

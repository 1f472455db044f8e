import { maxBy, sum } from '../../../src/core/arrays';
import type { Description } from '../../../src/core/decode/language/description';
import {
  Lexicon,
  lexiconArrays,
  type LexiconArrays,
} from '../../../src/core/decode/language/lexicon/lexicon';
import { SENTENCE_END_LOGP } from '../../../src/core/decode/language/model/word-model';
import { addTo, type Shares } from './frequencies';
import { marksOf, spellingsOf, type Spelling } from './spellings';

export interface Vocabulary {
  lexicon: Lexicon;
  arrays: LexiconArrays & { marks: Uint8Array; isName: Uint8Array };
}

/** A written form with this share of a word's uses leaves no doubt. */
const NO_DOUBT = 0.88;
/** A word that is seen in lower case less often than this is a name. */
const LOWER_CASE_SHARE = 0.15;
/** Coarse costs compress well, and the frequencies are only estimates. */
const LOGP_STEP = 1 / 8;

export class Vocabularies {
  private readonly forms = new Map<string, Spelling[]>();
  private readonly ranked: [folded: string, p: number][];
  private readonly capitalExcess = new Map<string, number>();

  /** `sightings` are words in their own case, none of which begins a sentence. */
  constructor(shares: Shares, sightings: string[], language: Description) {
    for (const [word, p] of shares) {
      for (const spelling of spellingsOf(word, language)) {
        const form = { ...spelling, share: p * spelling.share };
        if (!this.forms.get(form.folded)?.push(form)) this.forms.set(form.folded, [form]);
      }
    }
    this.ranked = [...this.forms]
      .map(([folded, forms]): [string, number] => [folded, sum(forms.map(({ share }) => share))])
      .toSorted((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
    const excess = new Map<string, number>();
    for (const word of sightings)
      addTo(
        excess,
        word.toLowerCase(),
        word === word.toLowerCase() ? LOWER_CASE_SHARE - 1 : LOWER_CASE_SHARE,
      );
    for (const [word, amount] of excess)
      for (const { folded } of spellingsOf(word, language))
        addTo(this.capitalExcess, folded, amount);
  }

  commonest(count: number): Vocabulary {
    const rounded = (p: number): number =>
      Math.exp(LOGP_STEP * Math.round(Math.log(p * (1 - Math.exp(SENTENCE_END_LOGP))) / LOGP_STEP));
    // Words of one cost are in alphabetical order, which compresses well too.
    const words = this.ranked
      .slice(0, count)
      .map(([word, p]): [string, number] => [word, rounded(p)])
      .toSorted((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
    const { logp, ...spelled } = lexiconArrays(new Map(words));
    const arrays = {
      ...spelled,
      logp: Float32Array.from(logp),
      marks: Uint8Array.from(words.flatMap(([word]) => this.marks(word))),
      isName: Uint8Array.from(words, ([word]) => Number((this.capitalExcess.get(word) ?? 0) > 0)),
    };
    return { lexicon: new Lexicon(arrays), arrays };
  }

  private marks(folded: string): number[] {
    const forms = this.forms.get(folded) ?? [];
    const usual = maxBy(forms, ({ share }) => share);
    const isSure = usual.share >= NO_DOUBT * sum(forms.map(({ share }) => share));
    return isSure ? marksOf(usual) : Array.from(folded, () => 0);
  }
}

import { sum } from '../../../arrays';
import { fold, letterCode, LETTERS } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { FLAG_BODY } from '../../message/flags';
import { cutAt } from '../../message/reading/pieces';
import { spansOf } from '../../message/spans';
import type { Answer } from '../answer';
import type { Parameters } from '../parameters';
import { letterGains, readsByWords, stretchesOf, type Stretch } from './stretches';
import { spansFrom, verdictOn } from './write-parts';

const LETTER = /\p{Script=Latin}/gu;
const ADDRESS = /(?:https?:|www\.)\S+/gi;
/** What is printed beside a puzzle has more names and codes than its message, so it takes more to count as unread. */
const PLAIN_SPAN_WEIGHT = 0.4;

/** For a letter that is not judged. It is enough to keep it out of an unread stretch beside it. */
const UNJUDGED_GAIN = 0.3;

/** How much each character counts. A flag, an address, a printed hint and data that an encoding gave need not be language. */
function weightsIn({ best: { text, letters, plainSpans }, parse }: Answer): Float32Array {
  const weights = new Float32Array(text.length).fill(letters.length > 0 ? 1 : 0);
  for (const span of plainSpans) weights.fill(PLAIN_SPAN_WEIGHT, ...span);
  for (const span of [FLAG_BODY, ADDRESS].flatMap((pattern) => spansOf(text, pattern)))
    weights.fill(0, ...span);
  let end = 0;
  for (const hint of parse.printed.texts) {
    const start = text.indexOf(hint, end);
    if (start >= 0) weights.fill(0, start, (end = start + hint.length));
  }
  return weights;
}

/** The stretches of the letters of an answer's own text. */
export function stretchesIn(answer: Answer, language: Language, parameters: Parameters): Stretch[] {
  const { best, spacing } = answer;
  const { spellings, gaps } = cutAt(best.text, LETTER);
  const letters = Uint8Array.from(spellings, (letter) =>
    Math.max(0, letterCode(fold(letter, language.alphabet).charAt(0), LETTERS)),
  );
  const [weights, places] = [weightsIn(answer), spansOf(best.text, LETTER)];
  const gains = letterGains(letters, language, parameters).map(
    (gain, at) => gain * weights[places[at][0]] || UNJUDGED_GAIN,
  );
  const capitals = Uint8Array.from(spellings, (letter) => Number(letter !== letter.toLowerCase()));
  const layout = { capitals, gaps: spacing === 'words' ? gaps : gaps.map(() => '') };
  const stretches: Stretch[] = [];
  for (const stretch of stretchesOf(gains, parameters)) {
    const isRead = stretch.isRead || readsByWords(letters, layout, stretch, spacing, language);
    const last = stretches.at(-1);
    if (last?.isRead === isRead) last.end = stretch.end;
    else stretches.push({ ...stretch, isRead });
  }
  return stretches;
}

/** The answer under its one key, with what does not read marked. `reading` is the verdict on the rest. */
export function withUnread(
  answer: Answer,
  stretches: Stretch[],
  reading: Pick<Answer, 'probability' | 'plausibility'>,
  parameters: Parameters,
): Answer {
  const { best } = answer;
  const { spellings: letters, gaps } = cutAt(best.text, LETTER);
  const spans = spansFrom(
    { letters, gaps },
    stretches.map(({ start }) => start),
  );
  const unread = sum(stretches.map(({ start, end, isRead }) => (isRead ? 0 : end - start)));
  return {
    ...answer,
    ...verdictOn(reading.probability, unread / letters.length, parameters),
    doubt: undefined,
    parts: stretches.map(({ isRead }, i) => ({
      span: spans[i],
      stages: isRead ? best.stages : [],
      plausibility: isRead ? reading.plausibility : 'poor',
    })),
  };
}

import { isEqual } from 'es-toolkit';
import {
  isEncipherment,
  keyBetween,
  type Key,
} from '../../../core/decode/ciphers/substitution/key';
import { withoutAccents } from '../../../core/decode/worksheet/puzzle/encipherment';
import type { Subject } from '../../../core/decode/sampler/scores/score';
import { subjectOf } from '../../../core/decode/solver/answer/subject';
import { CHAPTER_MESSAGE, OPENING_MESSAGE } from '../../messages';
import type { Inputs } from '../../settings/inputs';
import type { SolverState } from '../solver';

/** What the chains are judged against. They never see it. */
export interface Reference {
  name: 'True text' | 'Solver’s answer';
  key: Key;
}

/** The true text, or nothing if it is not known or does not fit the message. */
function truthOf({ text, ...inputs }: Inputs): string {
  const plain = withoutAccents(inputs.plain || (inputs.sealed?.plain ?? ''));
  if (plain) return isEncipherment(plain, text) ? plain : '';
  return [CHAPTER_MESSAGE, OPENING_MESSAGE].find((known) => known.text === text)?.plain ?? '';
}

/** A key is of no use unless it is for `raced`, the very text and cipher that the chains read. */
export function referenceFor(
  raced: Subject,
  inputs: Inputs,
  { answer, status }: SolverState,
): Reference | undefined {
  const truth = !raced.cipher && raced.text === inputs.text && truthOf(inputs);
  if (truth) return { name: 'True text', key: keyBetween(raced.text, truth) };
  if (status !== 'final' || !answer || answer.unsolved || answer.parts) return undefined;
  const { text, cipher } = subjectOf(answer);
  if (text !== raced.text || !isEqual(cipher, raced.cipher)) return undefined;
  const { key } = answer.best;
  return {
    name: 'Solver’s answer',
    key: cipher ? key : key.slice(0, answer.message.alphabet.length),
  };
}

import { CIPHERS, type CipherId } from '.';
import { CODE_NAMES, type CodeId } from './codes/catalog';
import { DIGITS_AS_WRITTEN, type DigitKey } from './digits';

/** One step from a paste towards its plaintext: a code, a reversal, a keyed cipher, what the spaces mean, or a key of the digits. */
export interface Stage {
  name: CodeId | CipherId | 'spacing' | 'digits';
  /** As people write it. */
  key?: string;
  /** A few words for the user. */
  description: string;
}

export const FALSE_BREAKS: Stage = {
  name: 'spacing',
  key: 'none',
  description: 'False word breaks',
};

export function digitStage(key: DigitKey): Stage {
  const how =
    key === DIGITS_AS_WRITTEN ? 'as written' : key === 'mirrored' ? key : `shifted by ${key}`;
  return { name: 'digits', key, description: `Digits ${how}` };
}

export const isKeyed = (stage: Stage): stage is Stage & { name: CipherId } => stage.name in CIPHERS;

export const isCode = (stage: Stage): stage is Stage & { name: CodeId } => stage.name in CODE_NAMES;

/** A longer key, such as a table of homophones, is too long for a line. */
const LONGEST_SHOWN_KEY = 80;

/** `variant` is a `KeyProblem`'s. */
export function keyedStage(name: CipherId, key: string | undefined, variant?: string): Stage {
  const shown = key?.replace(/^-?[a-z]+(?=$| \()/, (word) => word.toUpperCase());
  const withKey = shown && shown.length <= LONGEST_SHOWN_KEY ? ` with key ${shown}` : '';
  return { name, key, description: CIPHERS[name].name + withKey + (variant ? `, ${variant}` : '') };
}

/** A stage that is repeated is named once, as in "Base64 5 times". */
export function descriptionsOf(stages: Stage[]): string[] {
  const starts = [...stages.keys()].filter(
    (at) => stages[at].description !== stages[at - 1]?.description,
  );
  return starts.map((start, i) => {
    const times = (starts[i + 1] ?? stages.length) - start;
    return (
      stages[start].description + (times === 1 ? '' : times === 2 ? ' twice' : ` ${times} times`)
    );
  });
}

export const describeStages = (stages: Stage[]): string => descriptionsOf(stages).join(', then ');

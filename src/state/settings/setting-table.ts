import { CIPHER_CHOICES } from '../../core/decode/ciphers';
import { DIGIT_KEYS } from '../../core/decode/ciphers/digits';
import { READING_CHOICES } from '../../core/decode/ciphers/codes/catalog';
import { InputError } from '../../core/input-error';
import { RACE_DEFAULTS } from '../../core/decode/sampler/defaults';
import { RULE_IDS } from '../../core/decode/sampler/rules';
import { SCORE_IDS } from '../../core/decode/sampler/scores/catalog';
import { LANGUAGE_CHOICES } from '../../core/decode/language/languages';
import { checkMessageLength, LIMITS } from '../../core/limits';
import { SPACINGS, SYMBOL_KINDS } from '../../core/decode/message/message';
import { METHOD_IDS } from '../../core/optimize/methods';
import { PROBLEM_IDS } from '../../core/optimize/problems/catalog';
import {
  readEncipherment,
  writeEncipherment,
} from '../../core/decode/worksheet/puzzle/encipherment';
import { seal, unseal } from '../../core/decode/worksheet/puzzle/seal';
import { MISSING_POLICIES, readUse } from '../../core/model/terms/encoding/uses';
import { EXAMPLE_IDS, EXAMPLES } from '../../core/model/examples/examples';
import { MOST_NOISE } from '../../core/model/examples/noisy-curve';
import { LOSSES, PENALTIES, readSplit, writeSplit } from '../../core/model/terms/model-choice';
import { additions } from './additions';
import * as codecs from './codecs';
import { keyAttempt } from './key-attempt';
import { openingMethods } from './opening-methods';
import { OPENING_MESSAGE } from '../messages';

/** Which links carry a setting. Those of the device are only stored. */
type Scope = 'decode' | 'ridge' | 'optimizers' | 'device';

interface Setting<Value> {
  scope: Scope;
  codec: codecs.Codec<Value>;
  default: Value;
}

const { anyText, list, listOf, number, oneOf, optional, someOf, wholeNumber, yesOrNo } = codecs;
const setting = <Value>(
  scope: Scope,
  codec: codecs.Codec<Value>,
  value: NoInfer<Value>,
): Setting<Value> => ({ scope, codec, default: value });
const positive = number('a number above 0', (value) => value > 0);
const belowOne = number('a number from 0 to below 1', (value) => value >= 0 && value < 1);
const message = codecs.single((text) => (checkMessageLength(text), text));

export const PACES = ['slow', 'watch', 'fast', 'flat-out'] as const;
const THEMES = ['system', 'light', 'dark'] as const;

/** Names are public, and never change. Defaults may: links write out what decides a result. */
export const SETTINGS = {
  text: setting('decode', message, OPENING_MESSAGE.text),
  plain: setting('decode', message, ''),
  /** How Encipher made the message from `plain`. */
  enciphered: setting('decode', optional(codecs.single(readEncipherment, writeEncipherment)), null),
  /** The answer to someone else's puzzle. Unlike `plain`, it is never written legibly. */
  sealed: setting('decode', optional(codecs.single(unseal, seal)), null),
  title: setting('decode', message, ''),
  hint: setting('decode', message, ''),
  /** Keeps the answer covered, while the message is solved by hand. */
  covered: setting('decode', yesOrNo, false),
  /** The letters written in by hand, each as "X=e". */
  guess: setting('decode', list, []),
  /** The key that is being tried by hand. Null while the user works on letters. */
  'guess-key': setting('decode', optional(keyAttempt), null),
  /** How many hints have been taken. */
  hints: setting('decode', wholeNumber(0, 2 ** 31 - 1), 0),
  clue: setting('decode', list, []),
  language: setting('decode', oneOf(LANGUAGE_CHOICES), 'auto'),
  cipher: setting('decode', oneOf(CIPHER_CHOICES), 'auto'),
  /** As people write it. Empty if it is to be searched for. */
  key: setting('decode', anyText, ''),
  reading: setting('decode', optional(oneOf(READING_CHOICES)), null),
  /** Under the book's score, whether the race takes the paste as it stands, whatever the solver makes of it. */
  'race-as-pasted': setting('decode', yesOrNo, false),
  symbols: setting('decode', optional(oneOf(SYMBOL_KINDS)), null),
  spacing: setting('decode', optional(oneOf(SPACINGS)), null),
  digits: setting('decode', optional(oneOf(DIGIT_KEYS)), null),
  /** Whether the user has asked for a longer search of this message. */
  harder: setting('decode', yesOrNo, false),
  score: setting('decode', oneOf(SCORE_IDS), RACE_DEFAULTS.score),
  seed: setting('decode', wholeNumber(0, 2 ** 32 - 1), RACE_DEFAULTS.seed),
  steps: setting('decode', wholeNumber(1, LIMITS.chainSteps), RACE_DEFAULTS.steps),
  rules: setting('decode', someOf(RULE_IDS), RACE_DEFAULTS.rules),
  temperature: setting('decode', optional(positive), null),
  pace: setting('decode', oneOf(PACES), 'watch'),

  data: setting('ridge', oneOf([...EXAMPLE_IDS, 'own' as const]), 'curve'),
  penalty: setting('ridge', oneOf(PENALTIES), 'ridge'),
  lambda: setting(
    'ridge',
    number('a number from 0 to 1e300', (value) => value >= 0 && value <= 1e300),
    EXAMPLES.curve.lambda,
  ),
  loss: setting('ridge', optional(oneOf(LOSSES)), null),
  validate: setting('ridge', optional(codecs.single(readSplit, writeSplit)), null),
  additions: setting('ridge', additions, []),
  y: setting('ridge', optional(anyText), null),
  x: setting('ridge', optional(list), null),
  degree: setting('ridge', optional(wholeNumber(1, LIMITS.degree)), null),
  standardize: setting('ridge', optional(yesOrNo), null),
  'penalize-intercept': setting('ridge', optional(yesOrNo), null),
  /** Whether what is left open is chosen as for a newly opened table. Earlier releases' tables lack it. */
  auto: setting('ridge', yesOrNo, false),
  as: setting('ridge', listOf(codecs.single(readUse, (use) => use.join('='))), []),
  missing: setting('ridge', optional(oneOf(MISSING_POLICIES)), null),
  pool: setting('ridge', optional(yesOrNo), null),
  na: setting('ridge', listOf(anyText), []),
  omit: setting('ridge', listOf(wholeNumber(1, 2 ** 31 - 1)), []),
  /** The simulated curve's noise and its seed. Null for the sample that it opens with. */
  noise: setting(
    'ridge',
    optional(
      number(`a number from 0 to ${MOST_NOISE}`, (value) => value >= 0 && value <= MOST_NOISE),
    ),
    null,
  ),
  sample: setting('ridge', optional(wholeNumber(1, 2 ** 32 - 1)), null),

  problem: setting('optimizers', oneOf(PROBLEM_IDS), 'rosenbrock'),
  formula: setting('optimizers', anyText, 'sin(x) * cos(y) + (x^2 + y^2) / 10'),
  /** The formula that is fitted to the table. Null for the table's usual one. */
  model: setting('optimizers', optional(anyText), null),
  starts: setting('optimizers', anyText, ''),
  bounds: setting('optimizers', anyText, ''),
  sigma: setting('optimizers', optional(anyText), null),
  'fit-loss': setting('optimizers', oneOf(['squared', 'absolute'] as const), 'squared'),
  start: setting('optimizers', optional(codecs.point), null),
  window: setting('optimizers', optional(codecs.rectangle), null),
  methods: setting('optimizers', someOf(METHOD_IDS), openingMethods('rosenbrock')),
  tolerance: setting('optimizers', optional(positive), null),
  iterations: setting('optimizers', wholeNumber(1, LIMITS.iterations), 1_000),
  'step-size': setting('optimizers', optional(positive), null),
  /** Gradient descent's own. The method called momentum reads `beta`. */
  momentum: setting('optimizers', belowOne, 0),
  /** Null for `step-size`. */
  'momentum-step': setting('optimizers', optional(positive), null),
  beta: setting('optimizers', belowOne, 0.9),
  'learning-rate': setting('optimizers', positive, 0.1),
  /** The map that is enlarged: one method's, or all laid over each other. */
  focus: setting('optimizers', optional(oneOf([...METHOD_IDS, 'all' as const])), null),
  /** Where the timeline is paused. Null while it plays, and at its end. */
  iteration: setting('optimizers', optional(wholeNumber(0, LIMITS.iterations)), null),
  measure: setting('optimizers', oneOf(['objective', 'position']), 'objective'),
  by: setting('optimizers', oneOf(['iterations', 'linear', 'evaluations']), 'iterations'),

  /** What has been typed as a table, whether or not it has been used yet. */
  'table-text': setting('device', anyText, ''),
  /** The model that each table had when the user last left it. */
  models: setting('device', list, []),
  theme: setting('device', oneOf(THEMES), 'system'),
};

export type SettingName = keyof typeof SETTINGS;
export type Settings = { [Name in SettingName]: (typeof SETTINGS)[Name]['default'] };
export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

/** How far someone has got by hand. */
export const ATTEMPT_SETTINGS: SettingName[] = ['guess', 'guess-key', 'hints'];
/** A message, and what is true of that message alone. */
export const MESSAGE_SETTINGS: SettingName[] = [
  'text',
  'plain',
  'enciphered',
  'sealed',
  'title',
  'hint',
  'covered',
  ...ATTEMPT_SETTINGS,
  'clue',
  'language',
  'cipher',
  'key',
  'reading',
  'race-as-pasted',
  'symbols',
  'spacing',
  'digits',
  'harder',
];
/** A formula for a table, and how it is fitted. */
export const CURVE_SETTINGS: SettingName[] = ['model', 'starts', 'bounds', 'sigma', 'fit-loss'];
/** The choices that make sense for one table alone. */
export const MODEL_SETTINGS: SettingName[] = [
  ...CURVE_SETTINGS,
  'penalty',
  'lambda',
  'y',
  'x',
  'degree',
  'standardize',
  'penalize-intercept',
  'auto',
  'as',
  'missing',
  'pool',
  'na',
  'omit',
  'loss',
  'validate',
  'additions',
];

export const codecOf = <Name extends SettingName>(name: Name): codecs.Codec<Settings[Name]> =>
  SETTINGS[name].codec as codecs.Codec<Settings[Name]>;

export const defaultSettings = (names: SettingName[]): Partial<Settings> =>
  Object.fromEntries(names.map((name) => [name, SETTINGS[name].default]));

export interface ReadSettings {
  settings: Partial<Settings>;
  /** One sentence for each part that had to be ignored. */
  faults: string[];
}

export function readSettings(
  names: SettingName[],
  textsOf: (name: string) => string[],
): ReadSettings {
  const settings: Record<string, unknown> = {};
  const faults: string[] = [];
  for (const name of names) {
    const texts = textsOf(name);
    try {
      if (texts.length > 0) settings[name] = codecOf(name).read(texts);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(`Its ${name} was ignored: ${error.message}`);
    }
  }
  return { settings, faults };
}

export function toQuery(names: SettingName[], settings: Settings): URLSearchParams {
  const query = new URLSearchParams();
  for (const name of names)
    for (const text of codecOf(name).write(settings[name])) query.append(name, text);
  return query;
}

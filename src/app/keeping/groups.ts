import type { WorkKind } from '../../state/earlier-work';
import { EXAMPLE_MESSAGES } from '../../state/messages';
import {
  MESSAGE_SETTINGS,
  SETTING_NAMES,
  SETTINGS,
  TABLE_SETTINGS,
  type SettingName,
} from '../../state/setting-table';
import type { Files, Inputs } from '../../state/settings';
import { isSmallEdit } from '../../state/small-edit';
import type { View } from '../link';

/** How a group holds something that the user entered, and would miss. */
interface Work {
  kind: WorkKind;
  view: View;
  /** How many are kept once they have been replaced. */
  most: number;
  /** Its text or its file's name; nothing if the inputs hold only an example. */
  label(inputs: Inputs): string | undefined;
  /** Whether `after` is still the work in `before`. */
  continues(before: Inputs, after: Inputs): boolean;
  /** What else must change for it to be seen again. */
  shownBy?: Partial<Inputs>;
}

/** Inputs that are saved together, as one would be wrong beside another tab's copy of the rest. */
export interface Group {
  name: string;
  settings: SettingName[];
  file?: keyof Files;
  work?: Work;
}

const typedText = ({ text, plain }: Inputs): string => plain || text;
const isExample = ({ text, clue }: Inputs): boolean =>
  clue.length === 0 && EXAMPLE_MESSAGES.some((example) => example.text === text);

const fileWork = (slot: keyof Files): Pick<Work, 'most' | 'label' | 'continues'> => ({
  most: 3,
  label: (inputs) => inputs[slot]?.name,
  // A file that is read anew with other overrides keeps its contents.
  continues: (before, after) => before[slot]?.blob === after[slot]?.blob,
});

const JOINT_GROUPS: Group[] = [
  {
    name: 'message',
    settings: MESSAGE_SETTINGS,
    work: {
      kind: 'message',
      view: 'decode',
      most: 10,
      label: (inputs) => (isExample(inputs) ? undefined : typedText(inputs).trim() || undefined),
      continues: (before, after) => isSmallEdit(typedText(before), typedText(after)),
    },
  },
  {
    name: 'table',
    settings: TABLE_SETTINGS,
    file: 'tableFile',
    work: { kind: 'table', view: 'ridge', shownBy: { data: 'own' }, ...fileWork('tableFile') },
  },
  {
    name: 'lexicon',
    settings: [],
    file: 'lexiconFile',
    work: {
      kind: 'lexicon',
      view: 'decode',
      shownBy: { score: 'chapter' },
      ...fileWork('lexiconFile'),
    },
  },
  {
    name: 'formula',
    settings: ['formula'],
    work: {
      kind: 'formula',
      view: 'optimizers',
      most: 10,
      shownBy: { problem: 'formula' },
      label: ({ formula }) => (formula !== SETTINGS.formula.usual && formula.trim()) || undefined,
      continues: (before, after) => isSmallEdit(before.formula, after.formula),
    },
  },
  { name: 'problem', settings: ['problem', 'start', 'window', 'step-size'] },
];

export const GROUPS: Group[] = [
  ...JOINT_GROUPS,
  ...SETTING_NAMES.filter(
    (name) => !JOINT_GROUPS.some(({ settings }) => settings.includes(name)),
  ).map((name) => ({ name, settings: [name] })),
];

export const inputNames = ({ settings, file }: Group): (keyof Inputs)[] =>
  file ? [...settings, file] : settings;

/** Whether going from `before` to `after` takes away something that the user entered. */
export const replacesWork = ({ work }: Group, before: Inputs, after: Inputs): boolean =>
  work?.label(before) !== undefined && !work.continues(before, after);

import { shallow } from 'zustand/shallow';
import { EXAMPLE_MESSAGES } from '../../state/messages';
import {
  codecOf,
  MESSAGE_SETTINGS,
  MODEL_SETTINGS,
  SETTING_NAMES,
  SETTINGS,
  type SettingName,
} from '../../state/settings/setting-table';
import type { Files, Inputs } from '../../state/settings/inputs';
import { switchTable } from '../../state/settings/table-models';
import type { WorkKind } from '../../figures/shared/restore-offers';
import type { View } from '../link';

/** How a group holds something that the user entered, and would miss. */
interface Work {
  kind: WorkKind;
  view: View;
  /** How many are kept once they have been replaced. */
  most: number;
  /** Its text or its file's name; nothing if the inputs hold only an example. */
  label(inputs: Inputs): string | undefined;
  /** The text or the file's contents. Each item is compared by identity. */
  body(inputs: Inputs): unknown[];
  /** What the user has entered about the body, such as clues. */
  notes?(inputs: Inputs): string[];
  /** What else must change for the `earlier` work to be seen again. */
  shownBy?(earlier: Inputs, current: Inputs): Partial<Inputs>;
}

/** Inputs that are saved together, as one would be wrong beside another tab's copy of the rest. */
export interface Group {
  name: string;
  settings: SettingName[];
  file?: keyof Files;
  work?: Work;
}

/** Anything shorter is the first keystrokes of a text, or the last remnant of one. */
const SHORTEST_TEXT = 3;

const textLabel = (text: string): string | undefined =>
  text.trim().length >= SHORTEST_TEXT ? text.trim() : undefined;
const messageNotes = (inputs: Inputs): string[] => [
  ...inputs.clue,
  ...inputs.guess,
  ...codecOf('guess-key').write(inputs['guess-key']).filter(Boolean),
];
const isExample = (inputs: Inputs): boolean =>
  messageNotes(inputs).length === 0 &&
  inputs.key === '' &&
  EXAMPLE_MESSAGES.some(({ text }) => text === inputs.text);
const messageLabel = ({ covered, plain, text }: Inputs): string | undefined =>
  textLabel(covered ? text : plain || text);

const fileWork = (slot: keyof Files): Pick<Work, 'most' | 'label' | 'body'> => ({
  most: 3,
  label: (inputs) => inputs[slot]?.name,
  // A file that is read anew with other overrides keeps its contents.
  body: (inputs) => [inputs[slot]?.blob],
});

const JOINT_GROUPS: Group[] = [
  {
    name: 'message',
    settings: MESSAGE_SETTINGS,
    work: {
      kind: 'message',
      view: 'decode',
      most: 10,
      label: (inputs) => (isExample(inputs) ? undefined : messageLabel(inputs)),
      body: ({ text, plain }) => [plain || text, plain !== ''],
      notes: messageNotes,
    },
  },
  {
    name: 'table',
    settings: ['data', 'models', 'noise', 'sample', ...MODEL_SETTINGS],
    file: 'tableFile',
    work: {
      kind: 'table',
      view: 'ridge',
      shownBy: (earlier, current) => ({
        ...switchTable(earlier, 'own'),
        models: switchTable(current, 'own').models,
      }),
      ...fileWork('tableFile'),
    },
  },
  {
    name: 'lexicon',
    settings: [],
    file: 'lexiconFile',
    work: {
      kind: 'lexicon',
      view: 'decode',
      shownBy: () => ({ score: 'chapter' }),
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
      shownBy: () => ({ problem: 'formula' }),
      label: ({ formula }) =>
        formula === SETTINGS.formula.default ? undefined : textLabel(formula),
      body: ({ formula }) => [formula],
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

export const isWork = ({ work }: Group, inputs: Inputs): boolean =>
  work?.label(inputs) !== undefined;

export const isSameBody = ({ work }: Group, a: Inputs, b: Inputs): boolean =>
  shallow(work?.body(a), work?.body(b));

export const isSameWork = (group: Group, a: Inputs, b: Inputs): boolean =>
  isSameBody(group, a, b) && shallow(group.work?.notes?.(a), group.work?.notes?.(b));

export const changedNames = (group: Group, before: Inputs, after: Inputs): (keyof Inputs)[] =>
  inputNames(group).filter((name) => before[name] !== after[name]);

import { decodeText } from '../core/decode-text';
import { InputError } from '../core/input-error';
import { loadEnglish } from '../core/language/model/model-loader';
import { checkMessageLength } from '../core/limits';
import { SPACINGS, SYMBOL_KINDS } from '../core/message/message';
import { finish } from '../core/progress';
import { keyTable, type Answer } from '../core/solver/answer';
import { warningAbout } from '../core/solver/plausibility';
import { solve as solvePuzzle } from '../core/solver/solve';
import { APP_FOLDER, openFileIn } from './app-folder';
import { oneOf, readArguments } from './arguments';
import { readInput } from './input';

const OPTIONS = {
  lines: { type: 'boolean' },
  clue: { type: 'string', multiple: true },
  symbols: { type: 'string' },
  spacing: { type: 'string' },
  json: { type: 'boolean' },
} as const;

const toJson = (answer: Answer, ms: number): string =>
  JSON.stringify({
    plaintext: answer.best.text,
    alternatives: answer.alternatives.map(({ text }) => text),
    key: keyTable(answer),
    ms: Math.round(10 * ms) / 10,
    keyName: answer.keyName,
    doubtful: answer.symbols.filter(({ isSure }) => !isSure).map(({ name }) => name),
    plausibility: answer.plausibility,
  });

export async function solve(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  const kind = oneOf('symbols', values.symbols, SYMBOL_KINDS);
  const spacing = oneOf('spacing', values.spacing, SPACINGS);
  const { text } = decodeText(await readInput(positionals[0]));
  if (text.trim() === '') throw new InputError('The message is empty.');
  const messages = values.lines ? text.split('\n') : [text.replace(/\n$/, '')];
  messages.forEach(checkMessageLength);
  const language = await loadEnglish('full', openFileIn(APP_FOLDER));

  messages.forEach((message, index) => {
    if (message.trim() === '') return;
    const place = values.lines ? `Line ${index + 1}: ` : '';
    const started = performance.now();
    try {
      const answer = finish(
        solvePuzzle(language, { text: message, clues: values.clue ?? [], kind, spacing }),
      );
      console.log(values.json ? toJson(answer, performance.now() - started) : answer.best.text);
      const warning = warningAbout(answer.plausibility, language.name, values.clue !== undefined);
      if (warning && !values.json) console.error(place + warning);
    } catch (error) {
      if (!(values.lines && error instanceof InputError)) throw error;
      // The line passes through, so that answers stay level with their messages.
      const unsolved = {
        plaintext: message,
        alternatives: [],
        key: {},
        ms: 0,
        error: error.message,
      };
      console.log(values.json ? JSON.stringify(unsolved) : message);
      console.error(place + error.message);
      process.exitCode = 1;
    }
  });
}

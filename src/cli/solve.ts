import { loadEnglish } from '../core/language/model/model-loader';
import { finish } from '../core/progress';
import { keyTable, type Answer } from '../core/solver/answer';
import { warningAbout } from '../core/solver/plausibility';
import { solve as solvePuzzle } from '../core/solver/solve';
import { APP_FOLDER, openFileIn } from './app-folder';
import { readArguments } from './arguments';
import { answerEach, MESSAGE_OPTIONS, readMessages } from './messages';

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
  const { values, positionals } = readArguments(args, MESSAGE_OPTIONS, 1);
  const messages = await readMessages(positionals[0], values);
  const language = await loadEnglish('full', openFileIn(APP_FOLDER));

  await answerEach(
    messages,
    ({ puzzle, place }) => {
      const started = performance.now();
      const answer = finish(solvePuzzle(language, puzzle));
      console.log(values.json ? toJson(answer, performance.now() - started) : answer.best.text);
      const warning = warningAbout(answer.plausibility, language.name, values.clue !== undefined);
      if (warning && !values.json) console.error(place + warning);
    },
    (plaintext, error) =>
      values.json
        ? JSON.stringify({ plaintext, alternatives: [], key: {}, ms: 0, error })
        : plaintext,
  );
}

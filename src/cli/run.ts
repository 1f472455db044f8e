import { version } from '../../package.json';
import type { LoadLanguage } from '../core/decode/language/model/model-loader';
import { InputError, messageOf, quote } from '../core/input-error';
import { curve } from './curve';
import { fit } from './fit';
import { HELP } from './help';
import { print } from './output';
import { race } from './decode/race';
import { serve } from './serve';
import { solve } from './decode/solve';

async function dispatch(args: string[], load: LoadLanguage): Promise<void> {
  const [command = '', ...rest] = args;
  if (command === 'help' || args.includes('--help') || args.includes('-h')) return print(HELP);
  if (args.includes('--version') || args.includes('-v')) return print(version);
  if (command === 'solve') return solve(rest, load);
  if (command === 'race') return race(rest, load);
  if (command === 'fit') return fit(rest);
  if (command === 'curve') return curve(rest);
  if (command === '' || command.startsWith('-')) return serve(args);
  throw new InputError(`There is no command ${quote(command)}; see ridgewalk --help.`);
}

/** Runs one command line. A failure becomes a sentence on standard error, and exit status 1. */
export const run = (args: string[], load: LoadLanguage): Promise<void> =>
  dispatch(args, load).catch((error: unknown) => {
    console.error(messageOf(error));
    process.exitCode = 1;
  });

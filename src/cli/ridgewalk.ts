#!/usr/bin/env node
import { version } from '../../package.json';
import { InputError, messageOf, quote } from '../core/input-error';
import { fit } from './fit';
import { HELP } from './help';
import { print } from './output';
import { race } from './decode/race';
import { serve } from './serve';
import { solve } from './decode/solve';

async function main(args: string[]): Promise<void> {
  const [command = '', ...rest] = args;
  if (command === 'help' || args.includes('--help') || args.includes('-h')) return print(HELP);
  if (args.includes('--version') || args.includes('-v')) return print(version);
  if (command === 'solve') return solve(rest);
  if (command === 'race') return race(rest);
  if (command === 'fit') return fit(rest);
  if (command === '' || command.startsWith('-')) return serve(args);
  throw new InputError(`There is no command ${quote(command)}; see ridgewalk --help.`);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});

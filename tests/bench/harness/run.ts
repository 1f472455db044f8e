import { sum } from '../../../src/core/arrays';
import { Bench, MACHINE, type Options } from './bench';
import { readRecords, writeRecord } from './records';

export type Part = (bench: Bench) => unknown;

function clock(ms: number) {
  const seconds = Math.round(ms / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** Runs the parts in turn, and gives the exit code: 1 if a figure is worse or a part breaks. */
export async function runParts(
  parts: [name: string, part: Part][],
  options: Options & { record?: boolean },
  recordsFile: string,
  print: (line: string) => void = console.log,
) {
  const records = options.file ? {} : readRecords(recordsFile);
  const [worse, missed, broken, times] = [[], [], [], []];
  let unrecorded = 0;
  print(MACHINE);
  for (const [name, part] of parts) {
    const bench = new Bench(options, records[name], print);
    const started = performance.now();
    print(`\n${name}`);
    try {
      await part(bench);
      if (bench.absent.length > 0 && !options.sample)
        print(`  Recorded, but not measured: ${bench.absent.join('; ')}`);
      if (options.record) writeRecord(recordsFile, name, bench.record);
    } catch (error) {
      broken.push(name);
      print(`  ${error.stack ?? error}`);
    }
    times.push(performance.now() - started);
    print(`  (${clock(times.at(-1))})`);
    worse.push(...bench.worse.map((figure) => `  ${name}: ${figure}`));
    missed.push(...bench.missed.map((figure) => `\n  ${name}: ${figure.trim()}`));
    unrecorded += bench.unrecorded.length;
  }
  print('\nMinutes and seconds');
  parts.forEach(([name], i) => print(`  ${name.padEnd(14)}${clock(times[i]).padStart(6)}`));
  print(`  ${'total'.padEnd(14)}${clock(sum(times)).padStart(6)}`);
  print(`\nTargets missed: ${missed.length}${missed.join('')}`);
  print(`Figures with no record: ${unrecorded}.`);
  print(worse.length > 0 ? `Worse than recorded:\n${worse.join('\n')}` : 'No figure is worse.');
  if (broken.length > 0) print(`Did not finish: ${broken.join(', ')}.`);
  if (options.record) print(`The parts that finished are recorded in ${recordsFile}.`);
  return Number(broken.length > 0 || (worse.length > 0 && !options.record));
}

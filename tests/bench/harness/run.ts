import { Bench, MACHINE, type Options } from './bench';
import { readRecords, writeRecord } from './records';

export type Part = (bench: Bench) => unknown;

/** Runs the parts in turn, and gives the exit code: 1 if a figure is worse or a part breaks. */
export async function runParts(
  parts: [name: string, part: Part][],
  options: Options & { record?: boolean },
  recordsFile: string,
  print: (line: string) => void = console.log,
) {
  const isOwnSample = options.file !== undefined || options.sample !== undefined;
  const records = isOwnSample ? {} : readRecords(recordsFile);
  const [worse, broken] = [[], []];
  let [missed, unrecorded] = [0, 0];
  print(MACHINE);
  for (const [name, part] of parts) {
    const key = options.quick ? `${name} --quick` : name;
    const bench = new Bench(options, records[key], print);
    const started = performance.now();
    print(`\n${name}`);
    try {
      await part(bench);
      if (bench.absent.length > 0)
        print(`  Recorded, but not measured: ${bench.absent.join('; ')}`);
      if (options.record) writeRecord(recordsFile, key, bench.record);
    } catch (error) {
      broken.push(name);
      print(`  ${error.stack ?? error}`);
    }
    print(`  (${Math.round((performance.now() - started) / 1000)} s)`);
    worse.push(...bench.worse.map((figure) => `  ${name}: ${figure}`));
    missed += bench.missed.length;
    unrecorded += bench.unrecorded.length;
  }
  print(`\nTargets missed: ${missed}. Figures with no record: ${unrecorded}.`);
  print(worse.length > 0 ? `Worse than recorded:\n${worse.join('\n')}` : 'No figure is worse.');
  if (broken.length > 0) print(`Did not finish: ${broken.join(', ')}.`);
  if (options.record) print(`The parts that finished are recorded in ${recordsFile}.`);
  return Number(broken.length > 0 || (worse.length > 0 && !options.record));
}

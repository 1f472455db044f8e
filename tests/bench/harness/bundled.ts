import { execFileSync } from 'node:child_process';
import { build } from 'vite';

const FOLDER = '.cache/bench';

/** Builds a script of ../processes as the app is built, which runs faster than its source. Gives a function that runs it in a process of its own. */
export async function bundled(name: string) {
  await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: {
      ssr: `tests/bench/processes/${name}.ts`,
      outDir: FOLDER,
      emptyOutDir: false,
      copyPublicDir: false,
    },
  });
  return (...args: unknown[]) =>
    JSON.parse(
      execFileSync(process.execPath, [`${FOLDER}/${name}.js`, ...args.map(String)], {
        encoding: 'utf8',
      }),
    );
}

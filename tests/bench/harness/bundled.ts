import { execFileSync } from 'node:child_process';
import { build } from 'vite';

const FOLDER = '.cache/bench';

/** Builds a script of ../processes as the app is built, which runs faster than its source. Gives its path. */
export async function bundle(name: string) {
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
  return `${FOLDER}/${name}.js`;
}

/** Gives a function that runs such a script in a process of its own, and reads the JSON that it prints. */
export async function bundled(name: string) {
  const script = await bundle(name);
  return (...args: unknown[]) =>
    JSON.parse(execFileSync(process.execPath, [script, ...args.map(String)], { encoding: 'utf8' }));
}

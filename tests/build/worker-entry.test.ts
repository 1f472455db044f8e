import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const ASSETS = 'dist/app/assets';
const WORKER_ADDRESS = /new URL\(\W([\w-]+\.js)/g;

test("no chunk imports a worker's entry file, which WebKit would run a second time", () => {
  const chunks = readdirSync(ASSETS)
    .filter((name) => name.endsWith('.js'))
    .map((name) => ({ name, code: readFileSync(`${ASSETS}/${name}`, 'utf8') }));
  const entries = chunks.flatMap(({ code }) =>
    [...code.matchAll(WORKER_ADDRESS)].map(([, name]) => name),
  );
  expect(entries).not.toEqual([]);
  for (const entry of entries) {
    const importers = chunks.filter(({ code }) =>
      new RegExp(`(from|import)\\W+${entry}`).test(code),
    );
    expect(importers.map(({ name }) => name)).toEqual([]);
  }
});

import { readFileSync } from 'node:fs';
import browserslistToEsbuild from 'browserslist-to-esbuild';
import stylelint from 'stylelint';
import { expect, test } from 'vitest';

test('the README promises the browsers that are built for', () => {
  const oldest = Object.fromEntries(
    browserslistToEsbuild().map((one) => one.split(/(?<=[a-z])(?=\d)/)),
  );
  expect([oldest.edge, oldest.ios]).toEqual([oldest.chrome, oldest.safari]);
  expect(readFileSync('README.md', 'utf8').replace(/\s+/g, ' ')).toContain(
    `Chrome or Edge ${oldest.chrome}, Firefox ${oldest.firefox} or Safari ${oldest.safari}`,
  );
});

test('the linter refuses CSS that one of them lacks', async () => {
  const { results } = await stylelint.lint({ code: 'p { anchor-name: --a; }' });
  expect(results[0].warnings[0].text).toContain('"anchor-name" property is not supported');
});

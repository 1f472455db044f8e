import { expect, test } from 'vitest';
import { readLink, writeLink } from '../../src/app/link';
import { defaultInputs } from '../../src/state/settings/inputs';

test('a link carries additions, whatever their columns are called', () => {
  const additions = ['age', 'curve:x', 'a*b', 'back\\', 'a × b, &c.\n'].flatMap((column) => [
    [{ column, isCurved: true }],
    [{ column }, { column: '*' }],
  ]);
  const link = readLink(writeLink('ridge', { ...defaultInputs(), additions }));
  expect([link.settings.additions, link.faults]).toEqual([additions, []]);
  expect(writeLink('ridge', defaultInputs())).not.toContain('additions');
});

test.each(['age', 'a*b*c', 'curve:', 'a*'])('%s is refused as an addition', (text) => {
  const { settings, faults } = readLink(`#/ridge?v=2&lambda=1&additions=${text}`);
  expect(settings.additions).toEqual([]);
  expect(faults).toEqual([expect.stringContaining('is not curve:COLUMN')]);
});

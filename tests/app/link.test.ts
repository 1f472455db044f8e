import {
  CURVE_SETTINGS,
  defaultSettings,
  SETTING_NAMES,
} from '../../src/state/settings/setting-table';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLink, VIEWS, writeLink } from '../../src/app/link';
import { linkToShare } from '../../src/app/share';
import { LINKS_V1, LINKS_V2 } from '../support/released';

const defaults = defaultSettings(SETTING_NAMES);

test.each([...LINKS_V1, ...LINKS_V2])(
  'the released link %s still opens',
  (link, view, settings) => {
    const read = readLink(link);
    expect(read).toMatchObject({ view, settings, faults: [] });
    expect(readLink(writeLink(view, { ...defaults, ...read.settings }))).toEqual(read);
  },
);

test('any text and numbers survive a link', () => {
  const text = fc.string({ unit: 'binary' });
  const positive = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
  const chosen = fc.record({
    text,
    clue: fc.array(text.filter(Boolean)),
    x: fc.option(fc.array(text.filter(Boolean))),
    lambda: positive,
    temperature: fc.option(positive),
    start: fc.tuple(
      fc.integer(),
      fc.integer().map((n) => n / 7),
    ),
  });
  fc.assert(
    fc.property(chosen, (choices) => {
      const settings = { ...defaults, ...choices };
      const opened = Object.keys(VIEWS).map((view) => readLink(writeLink(view, settings)).settings);
      expect(
        Object.assign(
          {
            theme: 'system',
            'table-text': '',
            models: [],
            formula: defaults.formula,
            ...defaultSettings(CURVE_SETTINGS),
          },
          ...opened,
        ),
      ).toEqual(settings);
    }),
  );
});

test.each([
  ['#/nowhere', 'no view called “nowhere”'],
  ['#/decode?seed=abc', '“abc” is not a whole number'],
  ['#/decode?steps=100000001', '100,000,000'],
  ['#/ridge?lambda=-1', 'lambda'],
  ['#/ridge?lamda=1', 'no setting called “lamda”'],
  ['#/optimizers?problem=constructor', 'not one of'],
])('%s is explained', (link, cause) => expect(readLink(link).faults.join()).toContain(cause));

test('any link gives a view and settings that can be written again', () => {
  const value = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('%', '%E0', '', 'NaN', '1e999', '-0', '1,2', '1,2,3,4'),
  );
  const query = fc.array(
    fc
      .tuple(fc.constantFrom(...SETTING_NAMES, '__proto__', 'v'), value)
      .map((pair) => pair.join('=')),
  );
  const link = fc
    .tuple(fc.constantFrom(...Object.keys(VIEWS), 'toString', ''), query)
    .map(([view, pairs]) => `#/${view}?${pairs.join('&')}`);
  fc.assert(
    fc.property(fc.oneof(link, fc.string({ unit: 'binary' })), (hash) => {
      const { view, settings } = readLink(hash);
      expect(readLink(writeLink(view, { ...defaults, ...settings })).faults).toEqual([]);
    }),
    { numRuns: 2_000 },
  );
});

test('a link carries a formula only while the formula is on show', () => {
  const settings = { ...defaults, formula: 'x^2 + secret' };
  for (const view of Object.keys(VIEWS)) expect(writeLink(view, settings)).not.toContain('secret');
  expect(readLink(writeLink('optimizers', settings)).settings).not.toHaveProperty('formula');
  expect(writeLink('optimizers', { ...settings, problem: 'formula' })).toContain('secret');
});

test('a link of over 2,000 characters comes with a warning', () => {
  const share = (text) =>
    linkToShare('https://example.org/#/ridge', 'decode', { ...defaults, text }, false);
  expect(share('a'.repeat(1_800)).warning).toBe('');
  const { link, warning } = share('a'.repeat(2_000));
  expect(warning).toContain(`${link.length.toLocaleString('en-US')} characters`);
});

test('a link has a cipher and a key only if they were given, and a puzzle has no key', () => {
  expect(writeLink('decode', defaults)).not.toMatch(/[?&](cipher|key)=/);
  const given = { ...defaults, cipher: 'substitution', key: 'copper' };
  expect(readLink(writeLink('decode', given)).settings).toMatchObject({
    cipher: 'substitution',
    key: 'copper',
  });
  expect(linkToShare('https://example.org/', 'decode', given, true).link).not.toContain('copper');
});

test('a link that names no methods opens on the four that suit its problem', () => {
  const methodsIn = (query) => readLink(`#/optimizers?${query}`).settings.methods.join();
  expect(methodsIn('v=2&problem=beale')).toBe('nelder-mead,newton-cg,bfgs,momentum');
  expect(methodsIn('v=2&problem=ridge')).toBe('nelder-mead,newton-cg,newton-cg-hessian,bfgs');
  expect(methodsIn('v=2&problem=ridge&methods=adam')).toBe('adam');
  expect(methodsIn('problem=beale')).toBe(
    'nelder-mead,newton-cg,newton-cg-hessian,bfgs,gradient-descent',
  );
});

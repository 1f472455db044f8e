import { expect, test } from 'vitest';
import { GROUPS } from '../../src/app/persistence/groups';
import { Records } from '../../src/app/persistence/records';
import { SavedWork } from '../../src/app/persistence/saved-work';
import { defaultInputs } from '../../src/state/settings/inputs';

function savedWith(settings: Record<string, string>) {
  const items = new Map();
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
  const records = new Records(() => storage, expect.unreachable);
  for (const [name, text] of Object.entries(settings))
    records.write(`saved.${name}`, { version: 2, settings: { [name]: [text] } });
  return new SavedWork(records, () => undefined);
}

test.each([
  [{}, 0],
  [{ methods: 'gradient-descent' }, 0.9],
  [{ methods: 'gradient-descent', momentum: '0.5' }, 0.5],
])('the stored settings %j give gradient descent a momentum of %d', (settings, momentum) =>
  expect(savedWith(settings).load().inputs.momentum).toBe(momentum),
);

test('gradient descent stays plain for someone who saves settings today', () => {
  const saved = savedWith({});
  saved.write(
    GROUPS.find(({ name }) => name === 'methods'),
    defaultInputs(),
  );
  expect(saved.load().inputs.momentum).toBe(0);
});

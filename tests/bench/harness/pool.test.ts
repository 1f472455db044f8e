import { expect, onTestFinished, test } from 'vitest';
import { withFiles } from './folder';
import { Pool } from './pool';

const WORKER = `process.on('message', ({ input }) => {
  if (input === 'crash') process.exit(7);
  if (input === 'throw') return process.send({ error: 'No model.' });
  setTimeout(() => process.send({ result: [input, process.pid] }), input);
});`;

test('results keep their order, on both processes, and a failure spoils no later job', () =>
  withFiles(async (save) => {
    const pool = new Pool(async () => save('worker.cjs', WORKER), 2);
    onTestFinished(() => pool.stop());
    await expect(pool.map('wait', [300, 'crash'])).rejects.toThrow('A worker ended with 7.');
    await expect(pool.map('wait', [300, 'throw'])).rejects.toThrow('No model.');
    const results = await pool.map('wait', [200, 1, 2, 3]);
    expect(results.map(([input]) => input)).toEqual([200, 1, 2, 3]);
    expect(new Set(results.map(([, pid]) => pid)).size).toBe(2);
  }));

// Writes the processor time and memory that a command used to a fourth stream.
import { writeSync } from 'node:fs';
import { peakMegabytes } from '../harness/peak-memory.js';

process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  writeSync(3, JSON.stringify({ ms: (user + system) / 1000, megabytes: peakMegabytes() }));
});

// Makes a command's own times processor times, and writes what it used to a fourth stream.
import { writeSync } from 'node:fs';
import { peakMegabytes } from '../harness/peak-memory.js';

performance.now = () => {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
};
process.on('exit', () =>
  writeSync(3, JSON.stringify({ ms: performance.now(), megabytes: peakMegabytes() })),
);

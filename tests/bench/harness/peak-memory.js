import { existsSync, readFileSync } from 'node:fs';

const STATUS = '/proc/self/status';

/** On Linux, `maxRSS` starts at the size of the parent process, which would hide a smaller peak. */
export function peakMegabytes() {
  const kilobytes = existsSync(STATUS)
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1])
    : process.resourceUsage().maxRSS;
  return (1024 * kilobytes) / 1e6;
}

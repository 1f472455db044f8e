import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const CHUNK = 16_384;
const SUB_PATH = '/some/where/';

/**
 * A plain host that serves a build from a sub-path, uncompressed and with no cache headers. All
 * requests share one line of `megabits` a second, workers' too. `rewrite` may change a file, or
 * return null to refuse it. `hold` may return a promise to stall a file, before the headers (at 0)
 * or at a later byte.
 */
export async function staticHost({
  megabits = Infinity,
  folder = () => 'dist/app',
  hold = (_path: string, _at: number): Promise<unknown> | false => false,
  rewrite = (_path: string, file: Buffer): Buffer | string | null => file,
} = {}) {
  const requests: string[] = [];
  const sent = { bytes: 0 };
  let lineIsFreeAt = 0;
  const server = createServer(async ({ url }, response) => {
    const path = new URL(url, 'http://host').pathname.replace(SUB_PATH, '') || 'index.html';
    const onDisk = join(folder(), path);
    requests.push(path);
    const body =
      url.startsWith(SUB_PATH) && existsSync(onDisk) ? rewrite(path, readFileSync(onDisk)) : null;
    if (body === null) return void response.writeHead(404).end('Not found');
    await hold(path, 0);
    response.writeHead(200, { 'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream' });
    const bytes = Buffer.from(body);
    for (let at = 0; at < bytes.length && !response.destroyed; at += CHUNK) {
      const chunk = bytes.subarray(at, at + CHUNK);
      // The 2 ms of grace keeps a late timer from slowing the line.
      lineIsFreeAt =
        Math.max(lineIsFreeAt, performance.now() - 2) + (8 * chunk.length) / (1000 * megabits);
      if (lineIsFreeAt > performance.now()) await sleep(lineIsFreeAt - performance.now());
      response.write(chunk);
      sent.bytes += chunk.length;
      await hold(path, at + chunk.length);
    }
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  function stop() {
    server.close();
    server.closeAllConnections();
  }
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`, requests, sent, stop };
}

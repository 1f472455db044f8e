import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { InputError, messageOf } from '../core/input-error';
import { APP_FOLDER } from './app-folder';
import { readArguments, wholeNumber } from './arguments';
import { print } from './output';
import { CONTENT_SECURITY_POLICY } from './security-policy';

const HOST = '127.0.0.1';
const USUAL_PORT = 4173;
const PORTS_TO_TRY = 20;

async function listens(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return false;
    throw new InputError(`Cannot serve on port ${port} (${messageOf(error)}).`);
  }
}

export async function serve(args: string[]): Promise<void> {
  const { values } = readArguments(args, { port: { type: 'string' } }, 0);
  const files = sirv(APP_FOLDER, {
    etag: true,
    dev: true,
    setHeaders(response, path) {
      // These names carry a hash of the contents.
      const isImmutable = /^\/assets\/|\.bin$/.test(path);
      response.setHeader('Cache-Control', isImmutable ? 'max-age=31536000, immutable' : 'no-cache');
      // Workers take their policy from a header, not from the page.
      response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
      response.setHeader('X-Content-Type-Options', 'nosniff');
    },
  });
  const server = createServer(files);

  if (values.port !== undefined) {
    if (!(await listens(server, wholeNumber('port', values.port, 0, 65_535)))) {
      throw new InputError(`Port ${values.port} is in use; choose another, or leave out --port.`);
    }
  } else {
    // The port is part of the origin that the browser's storage belongs to, so it changes least.
    let port = USUAL_PORT;
    while (!(await listens(server, port))) port = port < USUAL_PORT + PORTS_TO_TRY ? port + 1 : 0;
  }
  await print(`Ridgewalk is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
}

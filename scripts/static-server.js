// A plain static host on loopback, for the tests and the benchmark. It sets no
// special header and serves under a sub-path, as the least helpful real host would.

import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const SUB_PATH = '/some/folder/';
const BLANK_PAGE = '<!doctype html><html lang="en"><title>Blank</title><link rel="icon" href="data:,"></html>';

/** @type {Record<string, string>} */
const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
};

/**
 * Serves requests on a free loopback port.
 * @param {import('node:http').RequestListener} handler
 * @returns {Promise<{ url: string, close: () => Promise<void> }>} the URL has no final slash
 */
export async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(undefined)));
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/**
 * Serves a folder, and an empty page at `blank.html`.
 * @param {string} folder
 * @returns {Promise<{ url: string, close: () => Promise<void> }>} the URL ends in a slash
 */
export async function serveFolder(folder) {
  const server = await listen(async (request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://localhost');
    try {
      if (!pathname.startsWith(SUB_PATH)) throw new Error('outside the site');
      const name = decodeURIComponent(pathname.slice(SUB_PATH.length)) || 'index.html';
      const body = name === 'blank.html' ? BLANK_PAGE : await readFile(join(folder, normalize(`/${name}`)));
      response.writeHead(200, { 'content-type': TYPES[extname(name)] ?? 'application/octet-stream' }).end(body);
    } catch {
      response.writeHead(404).end('Not found');
    }
  });
  return { ...server, url: server.url + SUB_PATH };
}

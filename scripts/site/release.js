// Builds sw.js, the service worker. It holds the hash of every other file of the
// site, so any change to the site changes it, and browsers fetch the new release.

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { listFiles, sha256 } from './files.js';
import { BROWSER_CODE } from './web.js';

// Enough to tell two releases of a file apart. Whole hashes would make sw.js four times as large.
const HASH_DIGITS = 10;

/**
 * @param {string} site a folder that holds the rest of the site
 * @param {string} source
 */
export async function buildServiceWorker(site, source) {
  const files = [];
  for (const path of await listFiles(site)) {
    files.push([path, sha256(await readFile(join(site, path))).slice(0, HASH_DIGITS)]);
  }
  await build({
    ...BROWSER_CODE,
    entryPoints: [source],
    format: 'iife',
    define: { RELEASE: JSON.stringify(Object.fromEntries(files)) },
    outfile: join(site, 'sw.js'),
  });
}

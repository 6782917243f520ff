// Builds sw.js, the service worker. It holds the hash of every other file of the
// site, so any change to the site changes it, and browsers fetch the new release.

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { listFiles, sha256 } from './files.js';
import { BROWSER_CODE } from './web.js';

/**
 * @param {string} site a folder that holds the rest of the site
 * @param {string} source
 */
export async function buildServiceWorker(site, source) {
  const files = [];
  for (const path of await listFiles(site)) files.push({ path, sha256: sha256(await readFile(join(site, path))) });
  const id = sha256(JSON.stringify(files)).slice(0, 16);
  await build({
    ...BROWSER_CODE,
    entryPoints: [source],
    format: 'iife',
    define: { RELEASE: JSON.stringify({ id, files }) },
    outfile: join(site, 'sw.js'),
  });
}

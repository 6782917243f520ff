// Builds dist/, the whole site. Run it from the repository's root, as `make dist` does.

import { cp, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { buildMapData } from '../mapdata/index.js';
import { cached, listFiles } from './files.js';
import { buildNotices } from './notices.js';
import { buildServiceWorker } from './release.js';
import { buildWasm } from './wasm.js';
import { buildWeb } from './web.js';

// The site is put together here, so that a failed build leaves dist/ as it was.
const SITE = 'build/site';

async function addMapData() {
  const scripts = (await listFiles('scripts/mapdata')).map((name) => `scripts/mapdata/${name}`);
  const folder = await cached('mapdata', ['package-lock.json', 'web/atlas/grid.js', ...scripts], buildMapData);
  await cp(folder, join(SITE, 'web/mapdata'), { recursive: true });
}

await rm(SITE, { recursive: true, force: true });
await Promise.all([buildWasm(SITE), buildWeb(SITE), buildNotices(SITE), addMapData()]);
await buildServiceWorker(SITE, 'web/sw.js');
await rm('dist', { recursive: true, force: true });
await rename(SITE, 'dist');

import assert from 'node:assert/strict';
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildServiceWorker } from '../../scripts/site/release.js';
import { serveFolder } from '../../scripts/static-server.js';
import { DIST, openPage } from './harness.js';
import { button, clickMap, distanceKm, solved } from './planner-page.js';

const BUDGET_BYTES = 2_300_000;

const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

const cachedUrls = (page) =>
  page.evaluate(async () => {
    const [name] = await caches.keys();
    return (await (await caches.open(name)).keys()).map(({ url }) => url);
  });

/** Opens a site on a host of its own, which the test may close. */
async function visit(t, folder, options) {
  const host = await serveFolder(folder);
  t.after(host.close);
  const page = await openPage(t, { path: host.url, serviceWorkers: 'allow', ...options });
  await controlled(page);
  return { host, page };
}

test('all that is loaded up to the first tour, or precached, fits the budget', async (t) => {
  const urls = [];
  const before = (page) => page.context().on('request', (request) => urls.push(request.url()));
  const { host, page } = await visit(t, DIST, { before });
  await clickMap(page, 0, 0);
  await clickMap(page, 80, 50);
  await solved(page);

  const cached = await cachedUrls(page);
  assert.deepEqual(
    cached.filter((url) => !url.startsWith(host.url) || url.includes('sheets.wasm')),
    [],
  );
  const ours = [...urls, ...cached, `${host.url}sw.js`].filter(
    (url) => url.startsWith(host.url) && !url.includes('/mapdata/'),
  );
  const paths = new Set(ours.map((url) => url.slice(host.url.length).split('?')[0] || 'index.html'));
  assert.ok(paths.has('web/engine/milkrun.wasm'));
  let bytes = 0;
  for (const path of paths) bytes += gzipSync(await readFile(join(DIST, path))).length;
  t.diagnostic(`${bytes} bytes gzipped in ${paths.size} files`);
  assert.ok(bytes <= BUDGET_BYTES, `${bytes} bytes`);
});

test('after one visit the page loads, draws its map and solves with the host gone', async (t) => {
  const { host, page } = await visit(t, DIST, { tiles: false });
  await page.locator('.town', { hasText: 'Prague' }).waitFor();
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  for (const url of fetched.filter((name) => name.includes('/mapdata/'))) {
    while (!(await cachedUrls(page)).some((key) => key.startsWith(url))) await page.waitForTimeout(50);
  }
  await host.close();

  await page.reload();
  await page.locator('.town', { hasText: 'Prague' }).waitFor();
  await page.getByRole('combobox', { name: 'Search for a place' }).fill('tabor');
  await page.getByRole('option', { name: 'Tábor' }).first().waitFor();
  await button(page, 'The paper’s example').click();
  await solved(page);
  assert.equal(await distanceKm(page), 262.7);
  const manifest = await page.evaluate(async () => (await fetch(document.querySelector('[rel=manifest]').href)).json());
  assert.equal(new URL(manifest.start_url, `${host.url}web/`).href, host.url);
});

test('a new release replaces the old as a whole', async (t) => {
  const folder = await mkdtemp(join(tmpdir(), 'milkrun-site-'));
  t.after(() => rm(folder, { recursive: true }));
  await cp(DIST, folder, { recursive: true, filter: (path) => !/mapdata|sheets\.wasm/.test(path) });
  const files = ['index.html', 'web/main.js'];
  async function release(name) {
    await rm(join(folder, 'sw.js'));
    for (const file of files) {
      const mark = file.endsWith('.js') ? `// release ${name}` : `<!-- release ${name} -->`;
      await writeFile(join(folder, file), `${await readFile(join(DIST, file), 'utf8')}\n${mark}`);
    }
    await buildServiceWorker(folder, fileURLToPath(new URL('../../web/sw.js', import.meta.url)));
  }

  await release('one');
  const { page } = await visit(t, folder);
  const served = () =>
    page.evaluate(
      (paths) =>
        Promise.all(paths.map(async (path) => /release (\w+)( -->)?$/.exec(await (await fetch(path)).text())[1])),
      files,
    );
  await button(page, 'The paper’s example').click();
  await solved(page);

  await release('two');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await page.getByText('A new version of milkrun is ready').waitFor();
  assert.deepEqual(await served(), ['one', 'one'], 'a page in use keeps its release');

  await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
  await solved(page);
  assert.deepEqual(await served(), ['two', 'two']);
  assert.equal(await distanceKm(page), 262.7);
  assert.equal((await cachedUrls(page)).filter((url) => url.includes('/web/main.js')).length, 1);
});

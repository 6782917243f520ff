// Opens the built site in real Chromium. A test fails if the page throws, breaks
// its Content-Security-Policy, or asks an unexpected host. No request leaves the machine.

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../../scripts/chromium.js';
import { serveFolder } from '../../scripts/static-server.js';

export const DIST = fileURLToPath(new URL('../../dist/', import.meta.url));
const SHARED = fileURLToPath(new URL('../../../shared/', import.meta.url));
const TILE_HOST = 'tile.openstreetmap.org';
// The search box asks this host unless a test names another. Here it is always down.
const SEARCH_HOST = 'photon.komoot.io';
const TILE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><path d="M0 0h256v256H0z" fill="#eceae4"/></svg>';
// Generous, so that a busy machine makes a test slow rather than red.
const TIMEOUT_MS = 60_000;

let browser;
let site;

after(async () => {
  await (await browser)?.close();
  await (await site)?.close();
});

/** The address of dist/, ending in a slash. */
export async function siteUrl() {
  site ??= serveFolder(DIST);
  return (await site).url;
}

/** The path of a file in ../shared. Where that is absent, it skips the test and returns null. */
export function sharedFile(t, name) {
  if (existsSync(SHARED + name)) return SHARED + name;
  t.skip(`../shared/${name} is absent`);
  return null;
}

/**
 * A fresh browser profile, closed when the test ends. `tiles: false` makes tiles
 * fail; `allowErrors` is a pattern of expected page errors; the rest goes to Playwright.
 */
export async function openContext(t, { tiles = true, allowErrors, ...options } = {}) {
  browser ??= launchChromium();
  const context = await (await browser).newContext({
    viewport: { width: 1280, height: 800 },
    serviceWorkers: 'block',
    ...options,
  });
  context.setDefaultTimeout(TIMEOUT_MS);

  const faults = [];
  const report = (fault) => allowErrors?.test(fault) || faults.push(fault);
  context.on('weberror', (event) => report(event.error().stack || event.error().message));
  context.on('console', (message) => /Content.Security.Policy/.test(message.text()) && report(message.text()));
  await context.route(isOutside, (route) => {
    const url = new URL(route.request().url());
    if (url.host === TILE_HOST && tiles) return route.fulfill({ contentType: 'image/svg+xml', body: TILE });
    if (![TILE_HOST, SEARCH_HOST].includes(url.host)) faults.push(`request to an outside host: ${url}`);
    return route.abort();
  });

  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  return context;
}

/**
 * Opens `path` of the site in a fresh profile; `blank.html` is an empty page.
 * `before(page)` runs ahead of the visit. Other options are those of openContext.
 */
export async function openPage(t, { path = '', before, ...options } = {}) {
  const page = await (await openContext(t, options)).newPage();
  await before?.(page);
  await page.goto(new URL(path, await siteUrl()).href);
  return page;
}

function isOutside(url) {
  return url.protocol.startsWith('http') && !['127.0.0.1', 'localhost'].includes(url.hostname);
}

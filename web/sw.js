// The service worker: serves one release of the site, whole, online or not.
//
// Invariant: a file is only cached or served if it has the hash that this release lists for it, so
// two releases never mix. The cache is keyed by that hash, so an unchanged file outlives a release.
// Tiles and other services are not touched.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = worker.registration.scope;
const CACHE = `milkrun ${SCOPE}`;
const ON_FIRST_USE = /^web\/mapdata\/|sheets\.wasm$|\.txt$|\.png$/;

/** @typedef {{path: string, hash: string}} ReleaseFile */

const RELEASE_FILES = Object.entries(RELEASE).map(([path, hash]) => ({ path, hash }));
const FILES = new Map(RELEASE_FILES.map((file) => [SCOPE + file.path, file]));

/** @param {ReleaseFile} file */
const keyOf = ({ path, hash }) => `${SCOPE}${path}?${hash}`;

/** @param {string} address */
function fileAt(address) {
  const { origin, pathname } = new URL(address);
  return FILES.get(origin + pathname.replace(/\/$/, '/index.html'));
}

/** @type {(file: ReleaseFile, cache: RequestCache) => Promise<Response>} */
async function fetchChecked({ path, hash }, cache) {
  const response = await fetch(SCOPE + path, { cache });
  const body = await response.arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', body));
  const found = [...digest].map((byte) => byte.toString(16).padStart(2, '0')).join('');
  if (!found.startsWith(hash)) throw new Error(`${path} is from another release`);
  // A new response forgets any redirect, which a navigation would refuse.
  return new Response(body, { headers: { 'Content-Type': response.headers.get('Content-Type') ?? '' } });
}

/**
 * @param {ReleaseFile} file
 * @param {boolean} [required] whether a full cache is a failure
 */
async function obtain(file, required = false) {
  const cache = await caches.open(CACHE);
  const cached = await cache.match(keyOf(file));
  if (cached) return cached;
  // The browser's own cache spares a second download, unless its copy is from another release.
  const response = await fetchChecked(file, 'force-cache').catch(() => fetchChecked(file, 'reload'));
  await cache.put(keyOf(file), response.clone()).catch((error) => {
    if (required) throw error;
  });
  return response;
}

async function dropOtherReleases() {
  const cache = await caches.open(CACHE);
  const wanted = new Set(RELEASE_FILES.map(keyOf));
  for (const request of await cache.keys()) {
    if (!wanted.has(request.url)) await cache.delete(request);
  }
}

/** @param {{keep?: string, activate?: 'now' | 'if alone'}} message */
async function answer({ keep, activate }) {
  const file = keep && fileAt(keep);
  if (file) await obtain(file);
  if (!activate) return;
  const tabs = await worker.clients.matchAll({ type: 'window', includeUncontrolled: true });
  if (activate === 'now' || tabs.filter(({ url }) => url.startsWith(SCOPE)).length <= 1) await worker.skipWaiting();
}

worker.addEventListener('install', (event) => {
  const core = RELEASE_FILES.filter(({ path }) => !ON_FIRST_USE.test(path));
  event.waitUntil(Promise.all(core.map((file) => obtain(file, true))));
});

worker.addEventListener('activate', (event) => event.waitUntil(dropOtherReleases().then(() => worker.clients.claim())));

worker.addEventListener('message', (event) => event.waitUntil(answer(event.data)));

worker.addEventListener('fetch', (event) => {
  const file = event.request.method === 'GET' && fileAt(event.request.url);
  if (!file) return;
  const response = obtain(file);
  // The host may have moved on to a release that no longer has this file.
  event.waitUntil(response.catch(() => worker.registration.update()).catch(() => {}));
  event.respondWith(response);
});

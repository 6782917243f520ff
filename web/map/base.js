// The map under the tour: tiles, the built-in atlas where they cannot be had, and the scale bar.

import * as L from 'leaflet';
import { createAtlas } from '../atlas/layer.js';
import { MAX_ZOOM } from './map.js';

export const OSM_CREDIT = '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';
// Tiles that have not come by then are treated as missing until they do.
const TILE_PATIENCE_MS = 2500;

/** Whether Leaflet can fill in a tile address. */
export function isTileUrl(/** @type {string} */ url) {
  const rest = url.replace(/\{(z|x|-?y|s|r)\}/g, '');
  return /^(https?:\/)?\//.test(url) && [/\{z\}/, /\{x\}/, /\{-?y\}/].every((p) => p.test(url)) && !/[{}]/.test(rest);
}

/** @param {import('../app.js').App} app */
export function mountBase(app) {
  const { map, store } = app;
  const atlas = createAtlas(app);
  /** @type {L.Layer | undefined} */
  let tiles;
  store.watch(
    (state) => [state.prefs.tileUrl],
    ({ prefs }) => {
      tiles?.remove();
      tiles = isTileUrl(prefs.tileUrl) ? createTiles(prefs.tileUrl, map, atlas).addTo(map) : undefined;
      if (!tiles) atlas.addTo(map);
    },
  );

  /** @type {L.Control | undefined} */
  let scale;
  store.watch(
    (state) => [state.prefs.units],
    ({ prefs: { units } }) => {
      scale?.remove();
      scale = L.control.scale({ metric: units !== 'mi', imperial: units === 'mi' }).addTo(map);
    },
  );
}

/**
 * @param {string} url
 * @param {L.Map} map
 * @param {L.Layer} atlas
 */
function createTiles(url, map, atlas) {
  const tiles = L.tileLayer(url, { maxZoom: MAX_ZOOM, attribution: OSM_CREDIT });
  let timer = 0;
  /** @type {Set<HTMLImageElement>} */
  const missing = new Set();
  tiles.on({
    loading() {
      clearTimeout(timer);
      timer = window.setTimeout(() => atlas.addTo(map), TILE_PATIENCE_MS);
    },
    tileerror({ tile }) {
      missing.add(tile);
      atlas.addTo(map);
    },
    tileunload: ({ tile }) => missing.delete(tile),
    load() {
      clearTimeout(timer);
      if (missing.size === 0) atlas.remove();
    },
    remove: () => clearTimeout(timer),
  });
  addEventListener('online', () => missing.size > 0 && tiles.redraw());
  return tiles;
}

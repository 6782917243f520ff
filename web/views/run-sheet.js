// Lays the page out for paper: the map at the width of a sheet, round the whole tour, and every row.

import { framePlan } from '../map/framing.js';
import { currentPlan } from '../solving/runner.js';
import { select, setPrinting } from '../state/updates.js';

/** @import { App } from '../app.js' */

const TILE_WAIT_MS = 2000;
// Time for the built-in map, which has no event of its own, to be drawn at the new size.
const SETTLE_MS = 250;

/** @param {App} app */
export function mountRunSheet(app) {
  const { map, store } = app;
  /** @param {boolean} printing */
  const set = (printing) => store.update(setPrinting(printing));
  addEventListener('beforeprint', () => set(true));
  addEventListener('afterprint', () => set(false));
  matchMedia('print').addEventListener('change', ({ matches }) => set(matches));

  /** @type {[import('leaflet').LatLng, number] | undefined} */
  let viewOnScreen;
  store.watch(
    (state) => [state.printing],
    ({ printing }) => {
      if (printing) viewOnScreen = [map.getCenter(), map.getZoom()];
      document.documentElement.classList.toggle('printing', printing);
      if (printing) {
        store.update(select(null));
        framePlan(app);
      } else if (viewOnScreen) {
        map.invalidateSize().setView(...viewOnScreen, { animate: false });
      }
    },
  );
}

/**
 * Prints once the map for the paper has been drawn, which the browser's own command does not wait for.
 * @param {App} app
 */
export async function printRunSheet({ map, store }) {
  await currentPlan(store);
  store.update(setPrinting(true));
  const deadline = performance.now() + TILE_WAIT_MS;
  const loading = () => [...map.getContainer().querySelectorAll('img')].some((tile) => !tile.complete);
  do await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  while (loading() && performance.now() < deadline);
  print();
  // Not every browser says when printing is over.
  addEventListener('pointerdown', () => store.update(setPrinting(false)), { once: true });
}

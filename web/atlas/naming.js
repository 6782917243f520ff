// Gives a place that was clicked or moved a default name, such as "near Tábor".

import { keyOf, NEAR, places, wantsName } from '../state/plan.js';
import { giveName } from '../state/updates.js';
import { nearestTown } from './towns.js';

/** @param {import('../app.js').App} app */
export function mountNaming({ store }) {
  store.watch(
    (state) => [state.revision, state.dragging],
    ({ plan, dragging }) => {
      if (dragging) return;
      for (const place of places(plan).filter(wantsName)) {
        const position = place.geometry.coordinates;
        nearestTown(position).then((town) => store.update(giveName(keyOf(place), position, town && NEAR + town)));
      }
    },
  );
}

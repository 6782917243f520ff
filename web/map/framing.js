// Decides what the map shows: the whole of a plan that was opened, and the place that is selected.

import { placeOf, places } from '../state/plan.js';
import { setPrefs } from '../state/updates.js';
import { byId } from '../ui/dom.js';
import { nearLongitude, positionOf, shortBounds } from './geometry.js';

/** @import { App } from '../app.js' */

const CLOSEST_FRAME = 16;
const LONE_PLACE_ZOOM = 11;

// A map lower than this, in pixels, is a strip above a raised sheet: not worth framing again.
const STRIP = 200;

/** Whether the user has left the view as it was framed. It is then framed again when the map's size changes. */
let framed = false;

/**
 * Room to leave for the controls, and for the editor where it floats over the map.
 * @param {App} app
 * @returns {import('leaflet').FitBoundsOptions}
 */
function margins({ map, store }) {
  if (store.state.printing) return { padding: [30, 26] };
  const [box, editor] = [map.getContainer(), byId('editor')].map((element) => element.getBoundingClientRect());
  const covered = editor.width > 0 && editor.left > box.left && editor.top < box.bottom ? editor.right - box.left : 0;
  const side = Math.min(box.width / 12, 64);
  const [top, bottom] = [Math.min(box.height / 3, 80), Math.min(box.height / 4, 80)];
  return { paddingTopLeft: [covered + side, top], paddingBottomRight: [side, bottom] };
}

/** @param {App} app */
export function framePlan(app) {
  const { map, store } = app;
  const positions = places(store.state.plan).map(({ geometry }) => geometry.coordinates);
  framed = false;
  if (positions.length === 0) return;
  map.invalidateSize();
  const maxZoom = positions.length === 1 ? LONE_PLACE_ZOOM : CLOSEST_FRAME;
  map.fitBounds(shortBounds(positions), { ...margins(app), maxZoom, animate: false });
  framed = true;
}

/** @param {App} app */
export function mountFraming(app) {
  const { map, store } = app;
  const { view } = store.state.prefs;
  if (Array.isArray(view) && view.every(Number.isFinite)) map.setView([view[1], view[0]], view[2], { animate: false });
  // An empty plan opens where the user last worked.
  addEventListener('pagehide', () => store.update(setPrefs({ view: [...positionOf(map.getCenter()), map.getZoom()] })));

  map.on('dragstart zoomstart click keydown', () => {
    framed = false;
  });
  map.on('resize', ({ newSize }) => framed && store.state.selected === null && newSize.y > STRIP && framePlan(app));
  store.watch(
    (state) => [state.generation],
    () => framePlan(app),
  );

  const selectedPosition = () => placeOf(store.state.plan, store.state.selected)?.geometry.coordinates;
  store.watch(
    (state) => [state.selected, selectedPosition()],
    ({ dragging }) => {
      const position = selectedPosition();
      if (!position || dragging) return;
      map.invalidateSize();
      map.panInside([position[1], nearLongitude(position[0], map.getCenter().lng)], margins(app));
    },
  );
}

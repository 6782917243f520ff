// The buttons on the map, and adding a stop by keyboard.

import { depotOf, keyOf } from '../state/plan.js';
import { redo, undo } from '../state/updates.js';
import { iconButton } from '../ui/controls.js';
import { byId, fill, h } from '../ui/dom.js';
import { toast } from '../ui/toast.js';
import { addStop, moveStop } from '../views/actions.js';
import { offerUndo } from '../views/messages.js';
import { framePlan } from './framing.js';
import { positionOf } from './geometry.js';

/** @import { App } from '../app.js' */

/** @param {App} app */
export function mountMapControls(app) {
  const { map, store } = app;
  const back = iconButton('undo', 'Undo', () => store.update(undo));
  const forward = iconButton('redo', 'Redo', () => store.update(redo));
  const frame = iconButton('frame', 'Show the whole tour', () => framePlan(app));
  fill(byId('history'), back, forward);
  fill(
    byId('map-tools'),
    h(
      'div',
      { class: 'cluster' },
      iconButton('locate', 'Use my location', () => useMyLocation(app)),
      frame,
    ),
    h(
      'div',
      { class: 'cluster zoom' },
      iconButton('plus', 'Zoom in', () => map.zoomIn()),
      iconButton('minus', 'Zoom out', () => map.zoomOut()),
    ),
  );

  store.watch(
    (state) => [state.past, state.future],
    ({ past, future, plan }) => {
      back.disabled = past.length === 0;
      back.title = `Undo ${past.at(-1)?.label ?? ''}`;
      forward.disabled = future.length === 0;
      forward.title = `Redo ${future.at(-1)?.label ?? ''}`;
      frame.disabled = !depotOf(plan);
    },
  );

  map.getContainer().addEventListener('keydown', ({ key, target, repeat }) => {
    if (key === 'Enter' && !repeat && target === map.getContainer()) addStop(store, positionOf(map.getCenter()));
  });
}

/**
 * Puts the depot where the user is.
 * @param {App} app
 */
export function useMyLocation(app) {
  const { store } = app;
  /** @param {GeolocationPosition} found */
  function place({ coords }) {
    const [position, depot] = [positionOf({ lat: coords.latitude, lng: coords.longitude }), depotOf(store.state.plan)];
    if (depot) moveStop(store, keyOf(depot), position);
    else addStop(store, position);
    offerUndo(store, 'The depot is now where you are.');
    framePlan(app);
  }
  /** @param {GeolocationPositionError} error */
  function fail({ code, PERMISSION_DENIED }) {
    const cause = code === PERMISSION_DENIED ? 'This page may not use your location' : 'Your location was not found';
    toast(`${cause}. Search for the depot, or put it on the map.`, { kind: 'error' });
  }
  toast('Finding your location…');
  navigator.geolocation.getCurrentPosition(place, fail, { enableHighAccuracy: true, timeout: 20_000 });
}

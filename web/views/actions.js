// Edits that several views offer, with what the user is told about them.

import { addPlace, hasOwnMatrix, movePlace, nameOf, placeOf, removePlace } from '../state/plan.js';
import { editPlan } from '../state/updates.js';
import { offerUndo } from './messages.js';

/** @import { Store } from '../app.js' */

/**
 * @param {Store} store
 * @param {import('../state/updates.js').Update} update brings a position that the plan did not have
 */
export function updatePositions(store, update) {
  const hadMatrix = hasOwnMatrix(store.state.plan);
  store.update(update);
  if (!hadMatrix) return;
  offerUndo(store, 'The plan’s own distance table does not cover the new position, so straight lines are used now.');
}

/** @type {(store: Store, position: number[], name?: string) => void} */
export function addStop(store, position, name) {
  updatePositions(
    store,
    editPlan('adding a place', (plan) => addPlace(plan, position, name)),
  );
}

/** @type {(store: Store, key: number, position: number[], gesture?: string) => void} */
export function moveStop(store, key, position, gesture) {
  updatePositions(
    store,
    editPlan('moving a place', (plan) => movePlace(plan, key, position), gesture),
  );
}

/** @type {(store: Store, key: number) => void} */
export function removeStop(store, key) {
  const place = placeOf(store.state.plan, key);
  if (!place) return;
  store.update(editPlan('deleting a place', (plan) => removePlace(plan, key)));
  offerUndo(store, `Deleted “${nameOf(place)}”.`);
}

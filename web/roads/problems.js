// Names the places that are cut off from the roads or far from them, one at a time, and offers to move or drop each.

import { keyOf, movePlace, nameOf, placeOf, places, removePlace } from '../state/plan.js';
import { editPlan, select } from '../state/updates.js';
import { setNotice } from '../ui/notices.js';
import { toast } from '../ui/toast.js';
import { serverOf } from './servers.js';

/** @import { App } from '../app.js' */
/** @import { Place, Plan } from '../state/plan.js' */
/** @typedef {{place: number, text: string, road?: number[]}} Problem as the module reports it */

const NOTICE = 'road-problems';

/** @type {Map<string, Problem>} by server and position, which an edit of other places leaves alone */
const known = new Map();
/** @type {Set<string>} those that the user chose to keep */
const accepted = new Set();

/** @type {(server: string, place: Place) => string} */
const idOf = (server, place) => `${server} ${place.geometry.coordinates.slice(0, 2)}`;

/**
 * @param {App} app
 * @param {Plan} plan the plan that the problems were found in
 * @param {Problem[]} problems
 */
export function reportProblems(app, plan, problems) {
  const ids = places(plan).map((place) => idOf(serverOf(app.store.state), place));
  for (const id of ids) known.delete(id);
  for (const problem of problems) known.set(ids[problem.place], problem);
  drawProblems(app);
}

/** @param {App} app */
export function drawProblems(app) {
  const { state } = app.store;
  const server = serverOf(state);
  const open = (known.size > 0 && server ? places(state.plan) : []).flatMap((place) => {
    const id = idOf(server, place);
    const problem = known.get(id);
    return problem && !(problem.road && accepted.has(id)) ? [{ ...problem, id, stop: place }] : [];
  });
  if (open.length === 0) return setNotice(NOTICE, null);

  const { id, stop, text, road } = open.find((problem) => !problem.road) ?? open[0];
  const key = keyOf(stop);
  const actions = [
    { label: 'Move it', run: () => offerToMove(app, key) },
    { label: 'Drop it', run: () => app.store.update(editPlan('dropping a stop', (plan) => removePlace(plan, key))) },
  ];
  if (road) {
    const snap = () => app.store.update(editPlan('moving a stop', (plan) => movePlace(plan, key, road)));
    const keep = () => accepted.add(id) && drawProblems(app);
    actions.unshift({ label: 'Put it on the road', run: snap });
    actions.push({ label: 'Keep it', run: keep });
  }
  const consequence = road ? '' : ' Until it is moved or dropped, the tour is a straight-line estimate.';
  const more = open.length > 1 ? ` ${open.length - 1} more to check after this one.` : '';
  setNotice(NOTICE, {
    kind: road ? 'warning' : 'error',
    text: `“${nameOf(stop)}” ${text}.${consequence}${more}`,
    actions,
  });
}

/**
 * @param {App} app
 * @param {number} key
 */
function offerToMove(app, key) {
  const place = placeOf(app.store.state.plan, key);
  if (!place) return;
  const [lon, lat] = place.geometry.coordinates;
  app.store.update(select(key));
  app.map.panTo([lat, lon]);
  toast('Drag its marker, or type new coordinates.');
}

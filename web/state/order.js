// Edits that say where in the tour a place comes. Each leaves no setting that contradicts it.

import { arrange, endOf, keyOf, places, setProperties, setSettings, settingsOf } from './plan.js';

/** @import { Place, Plan } from './plan.js' */
/** @typedef {'any' | 'first' | 'last' | 'end'} Turn */
/** @typedef {'depot' | 'last' | 'end'} Finish */

/** @type {(place: Place) => Turn} */
export const turnOf = ({ properties }) => (properties.role === 'end' ? 'end' : (properties.pin ?? 'any'));

/**
 * Pins a stop or makes it the end, in place of the one that was.
 * @type {(plan: Plan, key: number, turn: Turn) => Plan}
 */
export function setTurn(plan, key, turn) {
  let next = plan;
  for (const place of places(plan)) {
    if (turnOf(place) === 'any' || (keyOf(place) !== key && turnOf(place) !== turn)) continue;
    next = setProperties(next, keyOf(place), turnOf(place) === 'end' ? { role: undefined } : { pin: undefined });
  }
  if (turn === 'any') return next;
  if (turn !== 'end') return setProperties(next, key, { pin: turn });
  const end = { role: 'end', service_min: undefined, opens: undefined };
  return setSettings(setProperties(next, key, end), { return: undefined });
}

/** @type {(plan: Plan) => Finish} */
export const finishOf = (plan) => (endOf(plan) ? 'end' : settingsOf(plan).return === false ? 'last' : 'depot');

/** @type {(plan: Plan, finish: Finish) => Plan} */
export function setFinish(plan, finish) {
  if (finish === 'end') return plan;
  const end = endOf(plan);
  const next = end ? setTurn(plan, keyOf(end), 'any') : plan;
  return setSettings(next, { return: finish === 'last' ? false : undefined });
}

/** @type {(plan: Plan, keep: boolean) => Plan} */
export const keepOrder = (plan, keep) => setSettings(plan, { keep_order: keep || undefined, reverse: undefined });

/** Whether a place is a stop that may come anywhere. */
const isFree = (/** @type {Place} */ place) => place.properties.role !== 'depot' && turnOf(place) === 'any';

/**
 * The stops that are not pinned, in the user's own order.
 * @param {Plan} plan
 */
export function ownOrder(plan) {
  const stops = places(plan).filter(isFree);
  return settingsOf(plan).reverse ? stops.reverse() : stops;
}

/** @type {(plan: Plan, stops: Place[]) => Plan} */
function setOwnOrder(plan, stops) {
  let next = 0;
  const arranged = places(plan).map((place) => (isFree(place) ? stops[next++] : place));
  return keepOrder(arrange(plan, arranged), true);
}

/** @param {Plan} plan */
export function reverseDirection(plan) {
  const { keep_order, reverse } = settingsOf(plan);
  if (keep_order) return setOwnOrder(plan, ownOrder(plan).reverse());
  return setSettings(plan, { reverse: !reverse || undefined });
}

/**
 * Moves a stop within the user's own order.
 * @type {(plan: Plan, from: number, to: number) => Plan}
 */
export function shiftStop(plan, from, to) {
  const stops = ownOrder(plan);
  return setOwnOrder(plan, stops.toSpliced(from, 1).toSpliced(to, 0, stops[from]));
}

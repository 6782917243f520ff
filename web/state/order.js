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

/** @param {Place} place */
const isStop = ({ properties }) => properties.role !== 'depot' && properties.role !== 'end';

/**
 * @param {Plan} plan
 * @param {(stops: Place[]) => Place[]} change
 */
function arrangeStops(plan, change) {
  const stops = change(places(plan).filter(isStop));
  let next = 0;
  return arrange(
    plan,
    places(plan).map((place) => (isStop(place) ? stops[next++] : place)),
  );
}

/** @param {Plan} plan */
export function reverseDirection(plan) {
  const { keep_order, reverse } = settingsOf(plan);
  if (keep_order && !reverse) return arrangeStops(plan, (stops) => stops.toReversed());
  return setSettings(plan, { reverse: !reverse || undefined });
}

/**
 * Moves a stop within the user's own order.
 * @param {Plan} plan
 * @param {number} key
 * @param {number} steps later if positive
 */
export function shiftStop(plan, key, steps) {
  const forward = settingsOf(plan).reverse ? -steps : steps;
  return arrangeStops(plan, (stops) => {
    const from = stops.findIndex((stop) => keyOf(stop) === key);
    return stops.toSpliced(from, 1).toSpliced(Math.max(from + forward, 0), 0, stops[from]);
  });
}

// A plan as the views list it: visits in driving order, with the results of the last solve.

import { finishOf } from './order.js';
import { depotOf, endOf, keyOf, nameOf, places, routeOf, settingsOf } from './plan.js';

/** @import { Place, Plan, Properties } from './plan.js' */

/**
 * @typedef {object} Visit
 * @property {number} key of its place; the return has the depot's
 * @property {'depot' | 'stop' | 'end' | 'return'} kind
 * @property {number} number its turn in the tour, from 0
 * @property {string} name
 * @property {number[]} position
 * @property {Properties} properties of its place
 * @property {number} serviceMin
 * @property {boolean} routed whether the last solve gave it a turn
 */

/** @type {WeakMap<Plan, Visit[]>} */
const listed = new WeakMap();

/** @param {Plan} plan */
export function visitsOf(plan) {
  const visits = listed.get(plan) ?? listVisits(plan);
  listed.set(plan, visits);
  return visits;
}

/**
 * The totals of the last solve, which the route carries.
 * @param {Plan} plan
 * @returns {Properties}
 */
export function totalsOf(plan) {
  return (places(plan).length > 1 && routeOf(plan)?.properties) || {};
}

/** @type {(plan: Plan) => boolean} */
export const hasTour = (plan) => totalsOf(plan).distance_km != null;

/** @param {Place} place */
const solvedTurn = ({ properties }) => properties.order ?? Number.MAX_SAFE_INTEGER;

/** @param {Place} place */
const pinnedTurn = ({ properties }) => (properties.pin === 'first' ? -1 : properties.pin === 'last' ? 1 : 0);

/**
 * @param {Plan} plan
 * @returns {Visit[]}
 */
function listVisits(plan) {
  const [depot, end, settings] = [depotOf(plan), endOf(plan), settingsOf(plan)];
  if (!depot) return [];
  const stops = places(plan).filter((place) => place !== depot && place !== end);
  // The user's own order is known before any solve, so a row that is moved goes there at once.
  const turn = settings.keep_order && !settings.reverse ? pinnedTurn : solvedTurn;
  stops.sort((a, b) => turn(a) - turn(b));

  /** @type {[Place, Visit['kind']][]} */
  const tour = [[depot, 'depot']];
  for (const stop of stops) tour.push([stop, 'stop']);
  if (end) tour.push([end, 'end']);
  else if (stops.length > 0 && finishOf(plan) === 'depot') tour.push([depot, 'return']);

  const indices = new Map(places(plan).map((place, index) => [place, index]));
  return tour.map(([place, kind], number) => ({
    key: keyOf(place),
    kind,
    number,
    name: nameOf(place, indices.get(place)),
    position: place.geometry.coordinates,
    properties: place.properties,
    serviceMin: kind === 'stop' ? (place.properties.service_min ?? settings.default_service_min ?? 0) : 0,
    routed: place.properties.order != null,
  }));
}

/**
 * One visit for each place at a position.
 * @param {Plan} plan
 * @param {number[]} position
 */
export function visitsAt(plan, [lon, lat]) {
  return visitsOf(plan).filter(({ kind, position }) => kind !== 'return' && position[0] === lon && position[1] === lat);
}

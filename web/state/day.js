// Lays a solved plan's results end to end, in minutes from the first midnight, for drawing.

import { minutesOf } from '../format.js';
import { visitsOf } from './visits.js';

/** @typedef {[from: number, to: number]} Span */
/** @typedef {{key: number, whole: Span, drive: Span, wait: Span, service: Span, late: Span, window?: Span}} TimedVisit */
/** @typedef {{start: number, end: number, visits: TimedVisit[]}} Day */

const DAY = 1440;
// Results are rounded to the second; a window met within this many minutes is met.
const SLACK = 0.05;

/**
 * @param {import('./plan.js').Plan} plan
 * @returns {Day}
 */
export function dayOf(plan) {
  const [depot, ...rest] = visitsOf(plan);
  const start = minutesOf(depot.properties.departure);
  let now = start;
  const visits = rest.map(({ key, properties, serviceMin }) => {
    const { arrival, day = 0, wait_min = 0, late_min = 0 } = properties;
    const [left, arrives] = [now, Math.max(minutesOf(arrival) + DAY * day, now)];
    const served = arrives + wait_min;
    now = served + serviceMin;
    return /** @type {TimedVisit} */ ({
      key,
      whole: [left, now],
      drive: [left, arrives],
      wait: [arrives, served],
      service: [served, now],
      late: [served - late_min, served],
      window: windowAround(served - late_min, properties),
    });
  });
  return { start, end: now, visits };
}

/**
 * The solver has settled which day a window is on: it is the one that holds `minute`.
 * @param {number} minute
 * @param {{opens?: string, closes?: string}} window
 * @returns {Span | undefined}
 */
function windowAround(minute, { opens, closes }) {
  if (!opens && !closes) return undefined;
  /** @type {(time: string, round: (days: number) => number, slack: number) => number} */
  const near = (time, round, slack) => minutesOf(time) + DAY * round((minute + slack - minutesOf(time)) / DAY);
  return [opens ? near(opens, Math.floor, SLACK) : -Infinity, closes ? near(closes, Math.ceil, -SLACK) : Infinity];
}

// Lays a solved plan's results end to end, in minutes from the first midnight, for drawing.

import { minutesOf } from '../format.js';
import { visitsOf } from './visits.js';

/** @typedef {[from: number, to: number]} Span */
/** @typedef {{key: number, whole: Span, drive: Span, wait: Span, service: Span, late: Span, window?: Span}} TimedVisit */
/** @typedef {{start: number, end: number, visits: TimedVisit[]}} Day */

export const DAY_MIN = 1440;

/**
 * @param {import('./plan.js').Plan} plan
 * @returns {Day}
 */
export function dayOf(plan) {
  const [depot, ...rest] = visitsOf(plan);
  const start = minutesOf(depot.properties.departure);
  let now = start;
  const visits = rest.map(({ key, properties, serviceMin }) => {
    const { arrival, day = 0, wait_min = 0, late_min = 0, opens_min, closes_min } = properties;
    const [left, arrives] = [now, Math.max(minutesOf(arrival) + DAY_MIN * day, now)];
    const served = arrives + wait_min;
    now = served + serviceMin;
    return /** @type {TimedVisit} */ ({
      key,
      whole: [left, now],
      drive: [left, arrives],
      wait: [arrives, served],
      service: [served, now],
      late: [served - late_min, served],
      window: properties.opens || properties.closes ? [opens_min ?? 0, closes_min ?? Infinity] : undefined,
    });
  });
  return { start, end: now, visits };
}

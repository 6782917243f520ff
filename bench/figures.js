// The figures that a row yields, and how they are written. Undefined means not measured.

import { hasValidTour } from './check.js';
import { chargedSeconds, geometricMean } from './statistics.js';

/** @import { Answer, Row, Solver } from './types.js' */

/** @type {(row: Row, solver: Solver, other: Solver) => number | undefined} */
export function timeRatio({ answers, limit }, solver, other) {
  const [ours, theirs] = [answers[solver], answers[other]];
  return ours && theirs && chargedSeconds(ours, limit) / chargedSeconds(theirs, limit);
}

/** @type {(rows: Row[], figure: (row: Row) => number | undefined) => number | undefined} */
export function meanOf(rows, figure) {
  const values = rows.map(figure).filter((value) => value !== undefined);
  return values.length > 0 ? geometricMean(values) : undefined;
}

/**
 * How far the tour may be above the optimum, by the solver's own bound.
 * @param {Answer | undefined} answer
 */
export function gap(answer) {
  if (answer?.status === 'optimal') return 0;
  return hasValidTour(answer) ? Number(answer?.cost) / Number(answer?.bound) - 1 : Infinity;
}

/**
 * How far Chromium's tour is above the best known.
 * @param {Row} row
 */
export function excess({ instance, answers: { chromium } }) {
  if (instance.best === undefined) return undefined;
  return hasValidTour(chromium) ? Number(chromium?.cost) / instance.best - 1 : Infinity;
}

/** @type {(write: (value: number) => string) => (value: number | undefined) => string} */
const format = (write) => (value) => (value !== undefined && Number.isFinite(value) ? write(value) : '–');

export const formatRatio = format((value) => (value < 100 ? value.toPrecision(value < 10 ? 2 : 3) : value.toFixed(0)));
export const formatSeconds = format((value) => `${value.toFixed(value < 10 ? 3 : 1)} s`);
export const formatPercent = format((value) => `${(100 * value).toFixed(2).replace('-0.00', '0.00')}%`);
export const formatWhole = format((value) => value.toFixed(0));

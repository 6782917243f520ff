// Holds Chromium's answers to a target. Each gives undefined if it has nothing to judge.

import { hasValidTour, tolerance } from './check.js';
import { excess, formatPercent, formatRatio, formatSeconds, formatWhole, gap, meanOf, timeRatio } from './figures.js';

/** @import { Row, Target } from './types.js' */
/** @typedef {(rows: Row[], bound: number) => Target | undefined} Judge */

/**
 * @param {string} goal
 * @param {Row[]} rows
 * @param {(row: Row) => number | undefined} figure
 * @param {number} bound
 * @param {(value: number) => string} write
 * @returns {Target | undefined}
 */
function eachAtMost(goal, rows, figure, bound, write) {
  const judged = rows
    .map((row) => ({ row, value: figure(row) ?? Number.NaN }))
    .filter(({ value }) => !Number.isNaN(value));
  if (judged.length === 0) return undefined;
  const worst = judged.reduce((a, b) => (b.value > a.value ? b : a));
  const passed = judged.filter(({ value }) => value <= bound).length;
  const value = worst.value === Infinity ? 'none' : write(worst.value);
  const measured = `${passed} of ${judged.length}; worst ${value} (${worst.row.instance.name})`;
  return { goal, measured, holds: passed === judged.length };
}

/** @type {(rows: Row[], seconds: number, which?: string) => Target | undefined} */
export function provenWithin(rows, seconds, which = 'each') {
  /** @param {Row} row */
  const toProof = ({ answers: { chromium } }) => (chromium?.status === 'optimal' ? chromium.seconds : Infinity);
  return eachAtMost(`${which} proven within ${seconds} s`, rows, toProof, seconds, formatSeconds);
}

/** @type {Judge} */
export const firstTourWithin = (rows, seconds) =>
  eachAtMost(
    `first tour within ${seconds} s`,
    rows,
    (row) => row.answers.chromium?.firstTourSeconds,
    seconds,
    formatSeconds,
  );

/** @type {Judge} */
export const excessWithin = (rows, share) =>
  eachAtMost(`within ${100 * share}% of the best known`, rows, excess, share, formatPercent);

/** @type {Judge} */
export const gapUnder = (rows, share) =>
  eachAtMost(`proven gap under ${100 * share}%`, rows, (row) => gap(row.answers.chromium), share, formatPercent);

/** @type {Judge} */
export const memoryUnder = (rows, mb) =>
  eachAtMost(
    `memory under ${mb} MB`,
    rows,
    (row) => row.answers.chromium?.memoryMB,
    mb,
    (v) => `${formatWhole(v)} MB`,
  );

/** @param {Row[]} rows */
export function asShortAsBestKnown(rows) {
  /** @param {Row} row */
  const beyondRounding = (row) => {
    const { chromium } = row.answers;
    const matches =
      hasValidTour(chromium) && Number(chromium?.cost) <= Number(row.instance.best) + tolerance(row.instance);
    return matches ? 0 : excess(row);
  };
  return eachAtMost('on time and as short as the best known', rows, beyondRounding, 0, formatPercent);
}

/** @type {Judge} */
export function ratioToConcorde(rows, most) {
  const mean = meanOf(rows, (row) => timeRatio(row, 'chromium', 'concorde'));
  if (mean === undefined) return undefined;
  return { goal: `geometric mean ≤ ${most} × Concorde`, measured: `${formatRatio(mean)} ×`, holds: mean <= most };
}

/** @type {Judge} */
export function speedOverHighs(rows, least) {
  const mean = meanOf(rows, (row) => timeRatio(row, 'highs', 'chromium'));
  if (mean === undefined) return undefined;
  return { goal: `≥ ${least} × as fast as HiGHS`, measured: `${formatRatio(mean)} ×`, holds: mean >= least };
}

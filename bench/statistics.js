// How runs become one number.

/** @import { Answer } from './types.js' */

const REPEAT_BELOW_SECONDS = 1;
const UNPROVEN_PENALTY = 10;

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @param {number[]} values */
export const geometricMean = (values) => Math.exp(values.reduce((sum, v) => sum + Math.log(v), 0) / values.length);

/**
 * The time to a proof. An unproven answer counts as ten times its limit.
 * @param {Answer} answer
 * @param {number} limit
 */
export const chargedSeconds = (answer, limit) =>
  answer.status === 'optimal' ? answer.seconds : UNPROVEN_PENALTY * limit;

/**
 * The median of three runs, or the first run alone if it is long.
 * @param {(run: number) => Answer | Promise<Answer>} solve
 * @returns {Promise<Answer>}
 */
export async function medianRun(solve) {
  const first = await solve(1);
  const runs = first.seconds < REPEAT_BELOW_SECONDS ? [first, await solve(2), await solve(3)] : [first];
  const typical = runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
  return { ...typical, firstRunSeconds: first.seconds, firstTourSeconds: first.firstTourSeconds };
}

// Judges one of our answers by HiGHS's. Tours are priced here, in whole numbers.

/** @import { Answer, Costs } from '../types.js' */
/** @typedef {'agreed' | 'agreed: no tour' | 'HiGHS unfinished' | 'HiGHS inexact' | 'STALLED' | 'WRONG'} Verdict */

/**
 * @param {Costs} costs
 * @param {number[] | null | undefined} tour
 * @returns {number} Infinity if it is no tour
 */
export function price(costs, tour) {
  if (tour?.length !== costs.length || new Set(tour).size !== costs.length || tour[0] !== 0) return Infinity;
  return tour.reduce((sum, from, k) => sum + (costs[from]?.[tour[(k + 1) % tour.length]] ?? Infinity), 0);
}

/**
 * @param {Costs} costs
 * @param {Answer} ours
 * @param {Answer} theirs
 * @returns {Verdict}
 */
export function compare(costs, ours, theirs) {
  const [ourCost, theirCost] = [price(costs, ours.tour), price(costs, theirs.tour)];
  const proven = { optimal: ourCost, infeasible: Infinity }[ours.status];
  const claimsTour = ours.status === 'optimal' || ours.status === 'feasible';
  if (claimsTour && ours.cost !== ourCost) return 'WRONG';
  if (Math.max(proven ?? 0, ours.bound ?? 0) > Math.min(ourCost, theirCost)) return 'WRONG';
  if (proven === undefined) return 'STALLED';
  if (theirs.status === 'unknown') return 'HiGHS unfinished';
  if (ourCost < theirCost) return 'HiGHS inexact';
  return ourCost === Infinity ? 'agreed: no tour' : 'agreed';
}

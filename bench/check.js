// Checks answers against the instance, the known optimum and each other.

import { isPlan } from './catalogue.js';
import { tool } from './tool.js';

/** @import { Answer, Instance, Row } from './types.js' */
/** @typedef {(instance: Instance, tour: number[]) => { cost: number, late: number }} Pricer */

/**
 * How far two equal costs may differ: optima.tsv has metres for plans, and else two decimals.
 * @param {Instance} instance
 */
export const tolerance = (instance) => (isPlan(instance) ? 0.002 : 0.01);

/** @param {Answer | undefined} answer */
export const hasValidTour = (answer) => answer?.status === 'optimal' || answer?.status === 'feasible';

/** @type {Pricer} */
const priceWithTool = (instance, tour) => tool(['price', instance.path], { input: tour });

/**
 * Prices every tour anew, which fills in its `cost`, and lists what is wrong.
 * Every instance of the benchmark has a valid tour.
 * @param {Instance} instance
 * @param {Row['answers']} answers
 * @param {Pricer} [price]
 * @returns {string[]}
 */
export function check(instance, answers, price = priceWithTool) {
  const measured = Object.entries(answers).filter(([, answer]) => !answer.recorded);
  /** @param {(answer: Answer) => string | undefined} findFault */
  const faultsBy = (findFault) =>
    measured.flatMap(([solver, answer]) => {
      const fault = findFault(answer);
      return fault ? [`${instance.name}, ${solver}: ${fault}`] : [];
    });
  const tourFaults = faultsBy((answer) => tourFault(instance, answer, price));
  const found = measured.map(([, answer]) => (hasValidTour(answer) && answer.cost) || Infinity);
  const least = Math.min(instance.best ?? Infinity, ...found);
  const boundFaults = faultsBy((answer) => boundFault(answer, least + tolerance(instance)));
  return [...tourFaults, ...boundFaults];
}

/**
 * @param {Instance} instance
 * @param {Answer} answer
 * @param {Pricer} price
 */
function tourFault(instance, answer, price) {
  if (answer.status === 'infeasible') return 'says there is no tour';
  if (!hasValidTour(answer)) return undefined;
  const slack = tolerance(instance);
  const claimed = answer.cost;
  try {
    const { cost, late } = price(instance, answer.tour ?? []);
    answer.cost = cost;
    if (late > (isPlan(instance) ? slack : 0)) return `misses a window by ${late}`;
    if (claimed != null && Math.abs(claimed - cost) > slack) return `says ${claimed} of a tour that costs ${cost}`;
    if (instance.proven && cost < (instance.best ?? 0) - slack) return `${cost} is below the optimum ${instance.best}`;
    return undefined;
  } catch (error) {
    return String(error);
  }
}

/**
 * @param {Answer} answer
 * @param {number} ceiling no true bound is above it
 */
function boundFault({ status, cost, bound }, ceiling) {
  if (bound == null) return undefined;
  if (bound > ceiling) return `the bound ${bound} is above a known tour`;
  return status === 'optimal' && (cost ?? 0) > ceiling ? `calls ${cost} optimal, above a known tour` : undefined;
}

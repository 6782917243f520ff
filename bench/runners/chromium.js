// The solvers that run in the browser.

import { readFileSync } from 'node:fs';
import { isPlan } from '../catalogue.js';
import { medianRun } from '../statistics.js';
import { tool } from '../tool.js';
import { paperModel } from './native.js';

/** @import { Browser } from './browser.js' */
/** @import { Instance, Runner } from '../types.js' */

/** @param {Instance} instance */
const matrixText = (instance) => JSON.stringify(tool(['matrix', instance.path]));

/**
 * What the API takes: a plan as it is, anything else as a matrix.
 * @param {Instance} instance
 */
export const problemText = (instance) =>
  isPlan(instance) ? readFileSync(instance.path, 'utf8') : matrixText(instance);

/**
 * @param {Browser} browser
 * @returns {Record<'chromium' | 'paper' | 'highs' | 'highsPaper', Runner>}
 */
export function browserRunners(browser) {
  /** @type {(script: string, name: string, text: string, options: unknown) => ReturnType<Runner>} */
  const run = (script, name, text, options) =>
    browser.withTab(script, async (tab) => {
      /** @type {number | undefined} */
      let memoryMB;
      const answer = await medianRun(async () => {
        const one = await tab.call(name, text, options);
        memoryMB ??= await tab.peakMB();
        return one;
      });
      return { ...answer, memoryMB };
    });

  /** @type {(method: string) => Runner} */
  const milkrun = (method) => (instance, limit) =>
    run('milkrun.js', 'solve', problemText(instance), { timeLimitMs: 1000 * limit, method });

  return {
    chromium: milkrun('cut'),
    paper: milkrun('paper'),
    highs: (instance, limit) => run('highs.js', 'solveWithCuts', matrixText(instance), limit),
    highsPaper: (instance, limit) => run('highs.js', 'solvePaperModel', paperModel(instance), limit),
  };
}

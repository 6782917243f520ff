// Runs in Chromium: HiGHS from npm, as a web developer would use it.

import { solveWithHighs } from '../highs-tour.js';

/** @import { Highs } from 'highs' */
/** @import { Answer } from '../types.js' */

const HIGHS = new URL('../../node_modules/highs/build/highs.mjs', import.meta.url).href;
/** @type {Highs} */
const highs = await (await import(HIGHS)).default();

/**
 * @param {string} text JSON with `costs`
 * @param {number} limit
 */
export const solveWithCuts = (text, limit) => solveWithHighs(highs, JSON.parse(text).costs, { limit });

/**
 * The answer has no bound, because the printed objective is not the driving time.
 * @param {string} text the paper's model as an LP file
 * @param {number} limit
 * @returns {Answer}
 */
export function solvePaperModel(text, limit) {
  const start = performance.now();
  return highs.withModel({ format: 'lp', data: text }, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: limit });
    model.run();
    const run = { seconds: (performance.now() - start) / 1000, nodes: Number(model.info.get('mip_node_count')) };
    if (model.getModelStatus() !== highs.constants.modelStatus.optimal) return { ...run, status: 'unknown' };
    /** @type {number[]} */
    const next = [];
    model.getSolution().colValue.forEach((value, column) => {
      const [variable, from, to] = model.getColName(column).split('_');
      if (variable === 'x' && value > 0.5) next[Number(from)] = Number(to);
    });
    const tour = [0];
    while (tour.length < next.length) tour.push(next[tour[tour.length - 1]]);
    return { ...run, status: 'optimal', tour };
  });
}

// Runs the solvers of a group on its instances, one at a time.

import { isIn } from './catalogue.js';
import { check } from './check.js';
import { browserRunners } from './runners/chromium.js';
import { recordedConcorde, runConcorde } from './runners/concorde.js';
import { runNative } from './runners/native.js';
import { resultTable } from './tables.js';

/** @import { Options } from './options.js' */
/** @import { Answer, Group, Instance, Row, Section, Solver } from './types.js' */

export class Contest {
  /**
   * @param {import('./runners/browser.js').Browser} browser
   * @param {string | undefined} concorde the program, if there is one
   * @param {Options} options
   */
  constructor(browser, concorde, options) {
    this.runners = { ...browserRunners(browser), native: runNative };
    this.concorde = concorde;
    this.options = options;
    /** @type {Map<string, Promise<Answer | undefined>>} groups overlap, and share their runs */
    this.runs = new Map();
  }

  /**
   * @param {Group} group
   * @param {Instance[]} instances
   * @returns {Promise<Section>}
   */
  async run(group, instances) {
    /** @type {Row[]} */
    const rows = [];
    for (const instance of instances) rows.push(await this.row(group, instance));
    const targets = group.targets(rows).filter((target) => target !== undefined);
    return { table: resultTable(rows), targets, faults: rows.flatMap((row) => row.faults) };
  }

  /**
   * @param {Group} group
   * @param {Instance} instance
   * @returns {Promise<Row>}
   */
  async row(group, instance) {
    const limit = this.options.limitOf(group);
    /** @type {Row['answers']} */
    const answers = {};
    const failures = [];
    for (const solver of this.solversOf(group)) {
      const key = `${instance.name}, ${solver}, ${limit} s`;
      if (!this.runs.has(key)) this.runs.set(key, this.solve(solver, instance, limit));
      try {
        const answer = await this.runs.get(key);
        if (answer) answers[solver] = answer;
      } catch (error) {
        failures.push(`${key}: ${error}`);
      }
    }
    return { instance, limit, answers, faults: [...failures, ...check(instance, answers)] };
  }

  /** @param {Group} group */
  solversOf(group) {
    const { full, without } = this.options;
    /** @type {Solver[]} */
    const all = full ? [...group.solvers, 'native', 'concorde'] : group.solvers;
    const dropped = without.flatMap((name) => ({ native: ['native'], highs: ['highs', 'highsPaper'] })[name] ?? []);
    return [...new Set(all)].filter((solver) => !dropped.includes(solver));
  }

  /**
   * @param {Solver} solver
   * @param {Instance} instance
   * @param {number} limit
   */
  async solve(solver, instance, limit) {
    if (process.stderr.isTTY) process.stderr.write(`\x1b[K${instance.name}: ${solver}\r`);
    if (solver !== 'concorde') return this.runners[solver](instance, limit);
    if (isIn(instance, 'windows', 'booked') || instance.nodes > 2500) return undefined;
    const futile = instance.recordedSeconds === Infinity && !this.options.full;
    return this.concorde && !futile ? runConcorde(this.concorde, instance, limit) : recordedConcorde(instance, limit);
  }
}

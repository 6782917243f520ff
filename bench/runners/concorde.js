// Concorde, timed as a whole process, or else its recorded times.

import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { isPlan } from '../catalogue.js';
import { tabulate } from '../random.js';
import { matrixFile } from '../seeded.js';
import { medianRun } from '../statistics.js';
import { measure, tool } from '../tool.js';

/** @import { Answer, Instance } from '../types.js' */

/** Concorde sums legs in 32 bits here and there. */
const LONGEST_LEG = 1e7;

/** @returns {string | undefined} the program that CONCORDE names, else `concorde` on PATH */
export function findConcorde() {
  const name = process.env.CONCORDE || 'concorde';
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => resolve(folder, name));
  const found = (name.includes('/') ? [resolve(name)] : onPath).find((path) => existsSync(path));
  if (!found && process.env.CONCORDE) throw new Error(`CONCORDE names ${name}, which does not exist.`);
  return found;
}

/**
 * @param {Instance} instance
 * @param {number} limit
 * @returns {Answer | undefined}
 */
export function recordedConcorde({ recordedSeconds: seconds }, limit) {
  if (seconds === undefined) return undefined;
  return { status: seconds <= limit ? 'optimal' : 'unknown', seconds: Math.min(seconds, limit), recorded: true };
}

/**
 * @param {string} program
 * @param {Instance} instance
 * @param {number} limit
 */
export async function runConcorde(program, instance, limit) {
  const folder = mkdtempSync(join(tmpdir(), 'milkrun-concorde-'));
  try {
    const { text, toTour } = symmetricFile(instance);
    writeFileSync(join(folder, 'problem.tsp'), text);
    return await medianRun((seed) => {
      const command = [program, '-s', String(seed), '-x', '-o', 'tour.txt', 'problem.tsp'];
      const { stdout, stderr, killed, seconds, memoryMB } = measure(command, limit, folder);
      // A crash must not pass for a time-out, which would flatter us.
      if (/FATAL|sleeping/.test(stderr + stdout)) throw new Error(`Concorde crashed: ${stderr.slice(-300)}`);
      if (killed) return { status: 'unknown', seconds, memoryMB };
      if (!stdout.includes('Optimal Solution')) throw new Error(`Concorde failed: ${stderr.slice(-300)}`);
      const cycle = readFileSync(join(folder, 'tour.txt'), 'utf8').trim().split(/\s+/).slice(1).map(Number);
      const nodes = Number(stdout.match(/Number of bbnodes: (\d+)/)?.[1]);
      return { status: 'optimal', tour: toTour(cycle), bound: 0, nodes, seconds, memoryMB };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** @param {number[]} cycle */
const fromDepot = (cycle) => [...cycle.slice(cycle.indexOf(0)), ...cycle.slice(0, cycle.indexOf(0))];

/**
 * @param {Instance} instance
 * @returns {{ text: string, toTour: (cycle: number[]) => number[] }}
 */
function symmetricFile(instance) {
  if (instance.name.endsWith('.tsp')) return { text: readFileSync(instance.path, 'utf8'), toTour: fromDepot };
  /** @type {number[][]} */
  const costs = tool(['matrix', instance.path]).costs;
  if (!isPlan(instance)) return { text: matrixFile(doubled(costs), 'TSP'), toTour: undoubled };
  const perKm = LONGEST_LEG / Math.max(...costs.map((row) => Math.max(...row)));
  const whole = costs.map((row) => row.map((km) => Math.round(km * perKm)));
  return { text: matrixFile(whole, 'TSP'), toTour: fromDepot };
}

/**
 * Jonker and Volgenant's doubling: node i is entered at i and left at i + n. Every
 * other edge carries a toll above the optimum, so no tour splits such a pair.
 * @param {number[][]} costs
 */
export function doubled(costs) {
  const n = costs.length;
  const toll = nearestNeighbourCost(costs) + 1;
  return tabulate(2 * n, (a, b) => {
    const [entry, exit] = [Math.min(a, b), Math.max(a, b) - n];
    if (entry >= n || exit < 0) return 2 * toll;
    return entry === exit ? 0 : toll + costs[exit][entry];
  });
}

/** @param {number[]} cycle a tour of the doubled matrix, in either direction */
export function undoubled(cycle) {
  const n = cycle.length / 2;
  const forward = fromDepot(cycle)[1] === n ? cycle : cycle.toReversed();
  return fromDepot(forward).filter((node) => node < n);
}

/** @param {number[][]} costs */
function nearestNeighbourCost(costs) {
  const left = new Set([...costs.keys()].slice(1));
  let [at, sum] = [0, 0];
  while (left.size > 0) {
    const row = costs[at];
    at = [...left].reduce((nearest, node) => (row[node] < row[nearest] ? node : nearest));
    left.delete(at);
    sum += row[at];
  }
  return sum + costs[at][0];
}

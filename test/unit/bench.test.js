import assert from 'node:assert/strict';
import { test } from 'node:test';
import loadHighs from 'highs';
import { check } from '../../bench/check.js';
import { solveWithHighs } from '../../bench/highs-tour.js';
import { Random } from '../../bench/random.js';
import { doubled, undoubled } from '../../bench/runners/concorde.js';
import { provenWithin, ratioToConcorde } from '../../bench/targets.js';
import { compare } from '../../bench/verify/compare.js';
import { KINDS } from '../../bench/verify/kinds.js';

const highs = await loadHighs();
const length = (costs, tour) =>
  tour.reduce((sum, i, k) => sum + (costs[i][tour[(k + 1) % tour.length]] ?? Infinity), 0);

function bruteForce(costs, path = [0]) {
  const left = [...costs.keys()].filter((node) => !path.includes(node));
  return left.length ? Math.min(...left.map((node) => bruteForce(costs, [...path, node]))) : length(costs, path);
}

test('HiGHS with subtour cuts agrees with brute force', () => {
  for (const kind of ['clustered', 'asymmetric', 'closedRoads', 'shortLegsOnly', 'manyZeros']) {
    const costs = KINDS[kind](new Random(1), 8);
    const least = bruteForce(costs);
    for (const ceiling of [undefined, least, Infinity]) {
      const { status, tour } = solveWithHighs(highs, costs, { limit: 60, ceiling });
      assert.equal(status === 'infeasible' ? Infinity : length(costs, tour), least, kind);
    }
  }
});

test('doubling the nodes keeps the best asymmetric tour', () => {
  const costs = KINDS.asymmetric(new Random(3), 7);
  const { tour } = solveWithHighs(highs, doubled(costs), { limit: 60 });
  for (const cycle of [tour, tour.toReversed()]) assert.equal(length(costs, undoubled(cycle)), bruteForce(costs));
});

test('the benchmark catches each kind of wrong answer', () => {
  const faults = (answer, priced) =>
    check(
      { name: 'a.tsp', best: 10, proven: true },
      { chromium: { status: 'optimal', tour: [0], cost: 10, bound: 10, ...answer } },
      () => ({ cost: 10, late: 0, ...priced }),
    ).join();
  assert.equal(faults({}), '');
  assert.equal(faults({ status: 'feasible', cost: 11, bound: 9 }, { cost: 11 }), '');
  assert.match(faults({ cost: 11 }, { cost: 11 }), /calls 11 optimal/);
  assert.match(faults({ status: 'feasible', cost: 12, bound: 11 }, { cost: 12 }), /bound 11 is above/);
  assert.match(faults({}, { cost: 12 }), /says 10 of a tour that costs 12/);
  assert.match(faults({ cost: 9, bound: 9 }, { cost: 9 }), /below the optimum/);
  assert.match(faults({}, { late: 0.0001 }), /misses a window/);
  assert.match(faults({ status: 'infeasible' }), /no tour/);
});

test('an unproven file counts as ten times its limit', () => {
  const row = (status, seconds) => ({
    instance: { name: status },
    limit: 30,
    answers: { chromium: { status, seconds }, concorde: { status: 'optimal', seconds: 3 } },
  });
  const rows = [row('optimal', 0.12), row('feasible', 30)];
  assert.equal(ratioToConcorde(rows, 0.5).measured, '2.0 ×'); // the root of 0.04 × 100
  assert.deepEqual([provenWithin(rows, 30).holds, provenWithin(rows.slice(0, 1), 30).holds], [false, true]);
});

test('the comparison with HiGHS tells who is wrong', () => {
  const costs = [
    [0, 1, 2],
    [2, 0, 1],
    [1, 2, 0],
  ];
  const short = { status: 'optimal', tour: [0, 1, 2], cost: 3, bound: 3 };
  const long = { status: 'optimal', tour: [0, 2, 1], cost: 6, bound: 6 };
  assert.equal(compare(costs, short, short), 'agreed');
  assert.equal(compare(costs, long, short), 'WRONG');
  assert.equal(compare(costs, { ...long, cost: 3, bound: 3 }, short), 'WRONG');
  assert.equal(compare(costs, { status: 'infeasible' }, short), 'WRONG');
  assert.equal(compare(costs, { ...long, status: 'feasible', bound: 2 }, short), 'STALLED');
  assert.equal(compare(costs, short, long), 'HiGHS inexact');
});

// Compares milkrun with HiGHS on seeded problems of 30 to 60 nodes. Too long for CI.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import loadHighs from 'highs';
import { solveWithHighs } from '../highs-tour.js';
import { Random } from '../random.js';
import { openBrowser } from '../runners/browser.js';
import { markdown } from '../tables.js';
import { buildTool, ROOT, tool } from '../tool.js';
import { compare, price } from './compare.js';
import { KINDS } from './kinds.js';

/** @import { Answer, Costs } from '../types.js' */

const USAGE = `Usage: node bench/verify/run.js [--from SEED] [--count 3000] [--kinds PATTERN] [--chromium]

Solves natively, or with --chromium through dist/ (run make dist first). A seed fixes
the kind and the matrix. Failures are saved in build/verify/; solve one again with
  go run ./bench/tool solve 10s < build/verify/FILE.json`;

const LIMIT_SECONDS = 10;
const SAVED = join(ROOT, 'build', 'verify');

const { values: options } = parseArgs({
  options: {
    from: { type: 'string', default: '0' },
    count: { type: 'string', default: '3000' },
    kinds: { type: 'string', default: '' },
    chromium: { type: 'boolean' },
    help: { type: 'boolean' },
  },
});

if (options.help) {
  console.log(USAGE);
} else if (options.chromium) {
  const browser = await openBrowser();
  const limit = { timeLimitMs: 1000 * LIMIT_SECONDS };
  await browser
    .withTab('milkrun.js', (tab) => verify((costs) => tab.call('solve', JSON.stringify({ costs }), limit)))
    .finally(browser.close);
} else {
  buildTool();
  await verify(async (costs) => tool(['solve', `${LIMIT_SECONDS}s`], { input: costs, timeout: 3000 * LIMIT_SECONDS }));
}

/** @param {(costs: Costs) => Promise<Answer>} solve */
async function verify(solve) {
  const highs = await loadHighs();
  /** @type {{ kind: string, verdict: string }[]} */
  const outcomes = [];
  for (const { seed, kind, costs } of problems()) {
    /** @type {Answer} */
    const ours = await solve(costs).catch((error) => ({ status: String(error), seconds: 0, bound: Infinity }));
    const theirs = solveWithHighs(highs, costs, { limit: LIMIT_SECONDS, ceiling: price(costs, ours.tour) });
    const verdict = compare(costs, ours, theirs);
    outcomes.push({ kind, verdict });
    if (verdict === 'WRONG' || verdict === 'STALLED') {
      const path = join(SAVED, `${kind}-${seed}.json`);
      mkdirSync(SAVED, { recursive: true });
      writeFileSync(path, JSON.stringify(costs));
      console.log(`${verdict} ${path}: milkrun ${describe(ours)}; HiGHS ${describe(theirs)}`);
      process.exitCode = 1;
    }
    if (outcomes.length % 100 === 0) console.error(`${outcomes.length} compared, up to seed ${seed}`);
  }
  console.log(markdown(tally(outcomes)));
}

function* problems() {
  const kinds = Object.keys(KINDS);
  const from = Number(options.from);
  for (let seed = from; seed < from + Number(options.count); seed++) {
    const kind = kinds[seed % kinds.length];
    const random = new Random(seed);
    if (kind.match(options.kinds)) yield { seed, kind, costs: KINDS[kind](random, 30 + random.below(31)) };
  }
}

/** @param {Answer} answer */
function describe({ status, cost, bound }) {
  return `${status}, cost ${cost}, bound ${bound}`;
}

/** @param {{ kind: string, verdict: string }[]} outcomes */
function tally(outcomes) {
  const verdicts = [...new Set(outcomes.map(({ verdict }) => verdict))];
  /** @param {typeof outcomes} some */
  const counts = (some) => verdicts.map((verdict) => String(some.filter((one) => one.verdict === verdict).length));
  const kinds = [...new Set(outcomes.map(({ kind }) => kind))];
  const rows = kinds.map((kind) => [kind, ...counts(outcomes.filter((one) => one.kind === kind))]);
  return [['Kind', ...verdicts], ...rows, ['All', ...counts(outcomes)]];
}

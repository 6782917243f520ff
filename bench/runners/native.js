// The command line, timed as a whole process.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { medianRun } from '../statistics.js';
import { measure, ROOT } from '../tool.js';

const MILKRUN = join(ROOT, 'bin', 'milkrun');
const GRACE_SECONDS = 10;

/** @type {import('../types.js').Runner} */
export const runNative = (instance, limit) =>
  medianRun(() => {
    const command = [MILKRUN, 'solve', instance.path, '--format', 'json', '--time-limit', `${limit}s`];
    const { stdout, stderr, killed, seconds, memoryMB } = measure(command, limit + GRACE_SECONDS);
    if (killed) throw new Error('milkrun ran on past its time limit');
    if (!stdout) throw new Error(stderr);
    const { status, tour, cost, bound, nodes } = JSON.parse(stdout);
    return { status, tour, cost, bound, nodes, seconds, memoryMB };
  });

/** @param {import('../types.js').Instance} instance */
export const paperModel = (instance) =>
  execFileSync(MILKRUN, ['solve', instance.path, '--format', 'lp'], { encoding: 'utf8' });

// Solves a plan on roads: a straight-line estimate at once, then the table, the proof, and the line along the roads.

import { stopSolving } from '../solving/runner.js';
import { places, routeOf, settingsOf } from '../state/plan.js';
import { runJob } from './jobs.js';
import { reportProblems } from './problems.js';
import { hasAgreed, serverOf } from './servers.js';
import { sleep } from './sleep.js';
import * as status from './status.js';

/** @import { App, SolveStep } from '../app.js' */
/** @import { Plan } from '../state/plan.js' */

const ESTIMATE = { estimate: 'Estimate on straight lines' };
// Edits that follow each other more closely than this are fetched together.
const QUIET_MS = 800;

/** @type {{plan: Plan, server: string} | undefined} road times that came with a plan, and that the module's cache lacks */
let unremembered;

/**
 * @param {App} app
 * @param {SolveStep} step
 */
export async function solveOnRoads(app, step) {
  const { plan, signal, dragging, solve } = step;
  const server = serverOf(app.store.state);
  const agreed = hasAgreed(app.store.state);
  if (!server) {
    status.clearStatus();
    return solve(plan);
  }
  if (dragging) return solve(status.withoutRoadData(plan), ESTIMATE);

  const saved = await savedRoads(app, plan);
  signal.throwIfAborted();
  if (saved.matrix) {
    unremembered = { plan: { ...plan, matrix: saved.matrix }, server };
    status.clearStatus();
    return drawAlongRoads(app, step, await solve(unremembered.plan));
  }
  if (!agreed && saved.road_legs) {
    status.offerTimes(app, 'This shared tour has its road times, but not the table that proves it.');
    return solve(plan);
  }

  const bare = status.withoutRoadData(plan);
  if (!agreed) {
    status.offerTimes(app);
    return solve(bare, ESTIMATE);
  }
  const estimate = solve(bare, ESTIMATE);
  estimate.catch(() => {}); // awaited below, unless an edit comes first
  const matrix = await fetchMatrix(app, bare, signal);
  if (!matrix) return estimate;
  stopSolving();
  await estimate.catch(() => signal.throwIfAborted()); // road times may succeed where straight lines did not
  return drawAlongRoads(app, step, await solve({ ...bare, matrix }));
}

/**
 * What the module finds still valid of the road times that a plan holds.
 * @param {App} app
 * @param {Plan} plan
 * @returns {Promise<{matrix?: unknown, road_legs?: unknown}>}
 */
async function savedRoads(app, plan) {
  // Reading a large matrix is slow, and needless while no place has been touched.
  const positions = places(plan).map(({ geometry }) => geometry.coordinates);
  if (plan.matrix?.profile === settingsOf(plan).road_profile && String(plan.matrix.points) === String(positions))
    return plan;
  return plan.matrix || 'road_legs' in plan ? (await (await app.operations()).open(plan)).plan : {};
}

/**
 * @param {App} app
 * @param {Plan} plan
 * @param {AbortSignal} signal
 * @returns {Promise<unknown>} the plan's matrix, or nothing once a notice says why not
 */
async function fetchMatrix(app, plan, signal) {
  const doing = 'Fetching road times';
  const server = serverOf(app.store.state);
  status.showProgress(app, doing);
  try {
    await sleep(QUIET_MS, signal);
    const earlier = unremembered;
    unremembered = undefined;
    if (earlier?.server === server) await (await app.operations()).json('roads.remember', { server }, earlier.plan);
    const onStep = status.showProgress.bind(null, app, doing);
    const result = await runJob(app, 'table', { server, plan, signal, onStep });
    signal.throwIfAborted();
    status.clearStatus();
    reportProblems(app, plan, result.problems ?? []);
    return result.plan?.matrix;
  } catch (error) {
    signal.throwIfAborted();
    status.showTimesFailure(app, error);
    return undefined;
  }
}

/**
 * @param {App} app
 * @param {SolveStep} step
 * @param {Plan} solved
 */
async function drawAlongRoads(app, { signal, show }, solved) {
  const route = routeOf(solved);
  if (!route?.geometry || route.properties.line === 'roads') return;
  if (!hasAgreed(app.store.state)) return status.offerLine(app);
  const onStep = status.showProgress.bind(null, app, 'Drawing the tour along the roads');
  try {
    const result = await runJob(app, 'line', { server: serverOf(app.store.state), plan: solved, signal, onStep });
    signal.throwIfAborted();
    status.clearStatus();
    show(result.plan);
  } catch (error) {
    signal.throwIfAborted();
    status.showLineFailure(app, error);
  }
}

/**
 * Drops every road time that is held, so that the next solve fetches them all anew.
 * @param {App} app
 */
export async function forgetRoads(app) {
  await (await app.operations()).json('roads.forget');
  unremembered = undefined;
}

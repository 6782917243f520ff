// The notice that tells how fetching from the road server stands.

import { setSettings } from '../state/plan.js';
import { editPlan } from '../state/updates.js';
import { setNotice } from '../ui/notices.js';
import { messageOf } from '../ui/toast.js';
import { agree, hostOf, whoSeesWhat, withdraw } from './servers.js';

/** @import { App } from '../app.js' */
/** @import { Plan } from '../state/plan.js' */
/** @import { Step } from './jobs.js' */
/** @import { Profile } from './servers.js' */

const NOTICE = 'roads';

export const clearStatus = () => setNotice(NOTICE, null);

/**
 * The plan without what a road server sent for it.
 * @param {Plan} plan
 * @returns {Plan}
 */
export function withoutRoadData(plan) {
  const { matrix, road_legs, ...rest } = /** @type {Plan & {road_legs?: unknown}} */ (plan);
  return { ...rest, features: plan.features.filter((feature) => feature.properties?.role !== 'route') };
}

/** @param {Profile | undefined} profile undefined for straight lines */
export function travelBy(profile) {
  return editPlan('the way of travel', (plan) => setSettings(withoutRoadData(plan), { road_profile: profile }));
}

/** @param {App} app */
export function agreeAndFetch(app) {
  agree(app.store.state);
  app.solveAgain();
}

/** @param {App} app */
const straightLines = (app) => ({ label: 'Use straight lines', run: () => app.store.update(travelBy(undefined)) });

/**
 * @param {App} app
 * @param {string} lead what the plan lacks
 */
export function offerTimes(app, lead = '') {
  setNotice(NOTICE, {
    text: `${lead} ${whoSeesWhat(app.store.state)}`.trim(),
    actions: [{ label: 'Fetch road times', run: () => agreeAndFetch(app) }, straightLines(app)],
  });
}

/** @param {App} app */
export function offerLine(app) {
  setNotice(NOTICE, {
    text: `The times are road times, but the tour is drawn straight. To draw it along the roads, ${hostOf(app.store.state)} will see the coordinates of your stops.`,
    actions: [{ label: 'Draw along the roads', run: () => agreeAndFetch(app) }],
  });
}

/**
 * @param {App} app
 * @param {string} doing
 * @param {Step} [step]
 */
export function showProgress(app, doing, step) {
  function cancel() {
    withdraw();
    app.solveAgain();
  }
  const count = step && step.total > 1 ? ` (${step.done} of ${step.total} requests done)` : '';
  setNotice(NOTICE, {
    text: `${doing}${count}…${step ? waitText(step) : ''}`,
    progress: step ? step.done / step.total : 0,
    actions: [{ label: 'Cancel', run: cancel }],
  });
}

/** @param {Step} step */
function waitText({ waitMs, retrying }) {
  const seconds = Math.ceil(waitMs / 1000);
  if (retrying) return ` The server ${retrying}. Trying again${seconds > 0 ? ` in ${seconds} s` : ''}.`;
  return seconds > 1 ? ` Next request in ${seconds} s, to keep to the server’s rate.` : '';
}

/**
 * @param {App} app
 * @param {unknown} error
 */
export function showTimesFailure(app, error) {
  setNotice(NOTICE, {
    kind: 'error',
    text: `No road times: ${messageOf(error).replace(/\.$/, '')}. Your plan is kept, and the tour shown is a straight-line estimate.`,
    actions: [{ label: 'Try again', run: app.solveAgain }, straightLines(app)],
  });
}

/**
 * @param {App} app
 * @param {unknown} error
 */
export function showLineFailure(app, error) {
  setNotice(NOTICE, {
    kind: 'warning',
    text: `The times are road times, but the tour is drawn straight: ${messageOf(error).replace(/\.$/, '')}.`,
    actions: [{ label: 'Try again', run: app.solveAgain }],
  });
}

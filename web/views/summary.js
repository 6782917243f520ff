// The headline: distance, what is proven about it, and the day's totals.

import { clock, count, distance, duration, gap } from '../format.js';
import { finishOf } from '../state/order.js';
import { settingsOf } from '../state/plan.js';
import { isStale } from '../state/updates.js';
import { hasTour, totalsOf, visitsOf } from '../state/visits.js';
import { byId, fill, h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';

/** @import { State } from '../state/updates.js' */
/** @typedef {{tone: 'good' | 'plain' | 'bad' | 'busy', text: string}} Verdict */

const ICONS = /** @type {const} */ ({ good: 'check', plain: 'clock', bad: 'alert' });

/** @param {import('../app.js').App} app */
export function mountSummary({ store }) {
  const element = byId('summary');
  store.watch(
    (state) => [state.plan, state.solving, state.fresh, state.failure, state.estimate, state.prefs.units],
    (state) => {
      const status = statusOf(state);
      element.hidden = !status;
      document.body.classList.toggle('stale', isStale(state));
      if (status) element.dataset.status = status;
      else delete element.dataset.status;
      fill(element, ...(status ? content(state) : []));
    },
  );
  store.watch(
    (state) => [state.solving],
    (state) => {
      if (state.solving) return;
      byId('announcer').textContent = statusOf(state) ? `${headline(state)}. ${verdictOf(state).text}.` : '';
    },
  );
}

/** @param {State} state */
function statusOf({ plan, solving, failure, estimate }) {
  if (solving) return 'solving';
  if (failure) return 'unknown';
  const { status } = totalsOf(plan);
  // What is proven of an estimate is not proven of the plan.
  if (estimate === null) return status;
  return status === 'optimal' ? 'feasible' : status === 'infeasible' ? 'unknown' : status;
}

/** @param {State} state */
function headline({ plan, failure, solving, prefs }) {
  if (hasTour(plan) && !failure) return distance(totalsOf(plan).distance_km, prefs.units);
  return solving ? `– ${prefs.units}` : 'No tour';
}

/**
 * @param {State} state
 * @returns {Verdict}
 */
function verdictOf({ plan, solving, failure, estimate, fresh }) {
  const { status, driving_min, bound_min } = totalsOf(plan);
  if (failure) return { tone: 'bad', text: 'Not solved' };
  if (estimate !== null && fresh) return { tone: solving ? 'busy' : 'plain', text: estimate };
  if (solving) return { tone: 'busy', text: fresh ? 'Best so far, still solving…' : 'Solving…' };
  if (status === 'optimal') return { tone: 'good', text: 'Proven shortest' };
  if (status === 'feasible') {
    const text = bound_min > 0 ? `At most ${gap(driving_min, bound_min)} above the shortest` : 'Not proven shortest';
    return { tone: 'plain', text };
  }
  return { tone: 'bad', text: shortfall(plan, status === 'infeasible') };
}

/**
 * @param {State['plan']} plan
 * @param {boolean} proven
 */
function shortfall(plan, proven) {
  if (!hasTour(plan)) return proven ? 'Proven: no tour reaches every stop' : 'No tour found yet; one may exist';
  if (proven) return 'Proven: no order keeps every window';
  const { keep_order, reverse } = settingsOf(plan);
  return keep_order || reverse ? 'This order misses a window' : 'No on-time order found yet; one may exist';
}

/** @param {State} state */
function content(state) {
  const { plan } = state;
  const totals = hasTour(plan) && !state.failure ? totalsOf(plan) : undefined;
  const { tone, text } = verdictOf(state);
  const stops = visitsOf(plan).filter(({ kind }) => kind === 'stop').length;
  /** @type {(name: string, value: string | undefined) => HTMLElement} */
  const stat = (name, value) => h('div', {}, h('dt', {}, `${name} `), h('dd', {}, `${value ?? '–'} `));
  return [
    h('p', { class: 'headline' }, h('strong', {}, headline(state)), ' ', h('span', {}, count(stops, 'stop')), ' '),
    h('p', { class: `verdict ${tone}` }, tone === 'busy' ? h('i', { class: 'spinner' }) : icon(ICONS[tone]), text, ' '),
    h(
      'dl',
      { class: 'stats' },
      stat('Driving', totals && duration(totals.driving_min)),
      stat('Working', totals && duration(totals.duration_min)),
      stat(finishOf(plan) === 'depot' ? 'Back at' : 'Done at', totals && clock(totals.finish, totals.finish_day)),
    ),
  ];
}

// Shown on long solves: the tour and the bound closing in on each other, and the Stop button.

import { gap } from '../format.js';
import { stopSolving } from '../solving/runner.js';
import { totalsOf } from '../state/visits.js';
import { button } from '../ui/controls.js';
import { byId, fill, h, svg } from '../ui/dom.js';

/** @import { Sample } from '../state/updates.js' */

const TICK_MS = 250;
const SHOWN_AFTER_MS = 450;
const [WIDTH, HEIGHT] = [300, 48];
// The plot spans at most this share of the tour's cost: the first bounds lie far below, and would flatten the rest.
const DEEPEST = 0.12;

/** @param {import('../app.js').App} app */
export function mountProgress({ store }) {
  const element = byId('progress');
  const [text, elapsed] = [h('strong'), h('span')];
  const [between, tour, bound] = ['between', 'tour', 'bound'].map((name) => svg('path', { class: name }));
  const label = 'The best tour and the lower bound over time';
  const box = { viewBox: `0 -3 ${WIDTH} ${HEIGHT + 6}`, preserveAspectRatio: 'none', role: 'img', 'aria-label': label };
  const stop = button('Stop', stopSolving, { icon: 'stop', title: 'Stop, and keep the best tour so far' });
  fill(
    element,
    h('div', { class: 'progress-head' }, h('p', {}, text, elapsed), stop),
    svg('svg', box, between, tour, bound),
    h(
      'p',
      { class: 'legend' },
      h('span', { class: 'tour' }, 'Best tour'),
      h('span', { class: 'bound' }, 'No tour is shorter'),
    ),
  );

  /** @param {number} ms since the solve began */
  function draw(ms) {
    const { plan, progress, prefs, dragging, searching } = store.state;
    element.hidden = !searching || dragging > 0 || ms < SHOWN_AFTER_MS;
    if (element.hidden) return;
    const last = progress.at(-1);
    text.textContent =
      totalsOf(plan).lateness_min > 0 ? 'Looking for an order that keeps every window' : describe(last);
    elapsed.textContent = `${Math.floor(ms / 1000)} s of up to ${prefs.timeLimitS} s`;
    const [top, bottom] = plot(progress, Math.max(ms, last?.elapsedMs ?? 0));
    tour.setAttribute('d', top.length > 0 ? `M${top.join('L')}` : '');
    bound.setAttribute('d', bottom.length > 0 ? `M${bottom.join('L')}` : '');
    between.setAttribute('d', top.length > 0 ? `M${[...top, ...bottom.toReversed()].join('L')}Z` : '');
  }

  let timer = 0;
  store.watch(
    (state) => [state.searching, state.revision],
    ({ searching }) => {
      clearInterval(timer);
      draw(0);
      const start = performance.now();
      if (searching) timer = window.setInterval(() => draw(performance.now() - start), TICK_MS);
    },
  );
}

/** @param {Sample | undefined} sample */
function describe(sample) {
  if (!sample) return 'Looking for a first tour';
  if (!sample.bound || sample.bound > sample.cost) return 'Improving the tour';
  return `At most ${gap(sample.cost, sample.bound)} above the shortest`;
}

/**
 * The corners of two staircases, the tour's and the bound's.
 * @param {Sample[]} samples
 * @param {number} now
 */
function plot(samples, now) {
  const last = samples.at(-1);
  if (!last) return [[], []];
  const high = Math.min(samples[0].cost, last.cost * (1 + DEEPEST));
  const low = Math.max(samples.find(({ bound }) => bound > 0)?.bound ?? 0, last.cost * (1 - DEEPEST));
  /** @param {number} value */
  const y = (value) => HEIGHT * Math.min(Math.max((high - value) / (high - low || 1), 0), 1);
  return /** @type {const} */ (['cost', 'bound']).map((series) =>
    samples.flatMap((sample, i) =>
      [sample.elapsedMs, samples[i + 1]?.elapsedMs ?? now].map((ms) => `${(WIDTH * ms) / now} ${y(sample[series])}`),
    ),
  );
}

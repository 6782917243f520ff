// The day as a bar: driving, waiting and service, with the windows and any lateness beneath it.

import { duration, lateness } from '../format.js';
import { DAY_MIN, dayOf } from '../state/day.js';
import { hover, select } from '../state/updates.js';
import { hasTour } from '../state/visits.js';
import { byId, fill, h, svg } from '../ui/dom.js';

/** @import { Day, Span } from '../state/day.js' */

const WIDTH = 1000;
const BAR = 18;
const LANE = 7;
const MOST_LANES = 5;
const MOST_TICKS = 7;
const TICK_MINUTES = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720];
const KINDS = /** @type {const} */ ([
  ['drive', 'Driving'],
  ['service', 'Service'],
  ['wait', 'Waiting'],
  ['late', 'Late'],
]);

/** @param {import('../app.js').App} app */
export function mountTimeline({ store }) {
  const element = byId('timeline');
  const cursor = svg('path', { class: 'cursor' });
  /** @type {Day | undefined} */
  let day;

  /** @param {MouseEvent} event */
  function keyAt({ clientX, currentTarget }) {
    const { left, width } = /** @type {Element} */ (currentTarget).getBoundingClientRect();
    const minute = day ? day.start + ((clientX - left) / width) * (day.end - day.start) : 0;
    return day?.visits.find(({ whole }) => minute <= whole[1])?.key ?? null;
  }
  const listeners = {
    onclick: (/** @type {MouseEvent} */ event) => store.update(select(keyAt(event))),
    onmousemove: (/** @type {MouseEvent} */ event) => store.update(hover(keyAt(event))),
    onmouseleave: () => store.update(hover(null)),
  };

  store.watch(
    (state) => [state.plan, state.fresh, state.failure],
    ({ plan, fresh, failure }) => {
      if (!hasTour(plan) || failure) day = undefined;
      else if (fresh) day = dayOf(plan);
      element.hidden = !day || day.end <= day.start;
      if (!day || element.hidden || !fresh) return;
      const legend = legendOf(day);
      const bar = h('div', listeners, chart(day, legend.textContent ?? '', cursor));
      fill(element, ticks(day), bar, legend);
    },
  );
  store.watch(
    (state) => [state.hovered, state.selected, state.plan],
    ({ hovered, selected }) => {
      const visit = day?.visits.find(({ key }) => key === (hovered ?? selected));
      cursor.setAttribute('d', day && visit ? boxes(day, [visit.whole], () => 0, BAR) : '');
    },
  );
}

/** @type {(day: Day, minute: number) => number} */
const xOf = ({ start, end }, minute) => WIDTH * Math.min(Math.max((minute - start) / (end - start), 0), 1);

/**
 * One path for many boxes, so that thousands of stops stay cheap.
 * @param {Day} day
 * @param {(Span | undefined)[]} spans
 * @param {(index: number) => number} top
 * @param {number} height
 */
function boxes(day, spans, top, height) {
  return spans
    .map((span, i) => {
      if (!span || span[1] <= span[0]) return '';
      const [left, right] = span.map((minute) => xOf(day, minute).toFixed(2));
      return `M${left} ${top(i)}H${right}v${height}H${left}Z`;
    })
    .join('');
}

/**
 * @param {Day} day
 * @param {string} label
 * @param {SVGElement} cursor
 */
function chart(day, label, cursor) {
  const booked = day.visits.filter(({ window }) => window);
  const lanes = lanesOf(booked.map(({ window = [0, 0], service }) => [window[0], Math.max(window[1], service[0])]));
  /** @param {number} i */
  const top = (i) => BAR + 4 + LANE * lanes[i];
  const height = booked.length > 0 ? BAR + 3 + LANE * new Set(lanes).size : BAR;
  /** @type {(kind: 'drive' | 'wait' | 'service' | 'window' | 'late', onBar: boolean) => SVGElement} */
  const path = (kind, onBar) => {
    const spans = (onBar ? day.visits : booked).map((visit) => visit[kind]);
    return svg('path', { class: kind, d: onBar ? boxes(day, spans, () => 0, BAR) : boxes(day, spans, top, 4) });
  };
  const served = booked.map(({ service }, i) => `M${xOf(day, service[0])} ${top(i) + 2}h0`).join('');
  return svg(
    'svg',
    {
      viewBox: `0 0 ${WIDTH} ${height}`,
      height,
      preserveAspectRatio: 'none',
      role: 'img',
      'aria-label': `The day: ${label}`,
    },
    ...[path('drive', true), path('wait', true), path('service', true), path('window', false), path('late', false)],
    svg('path', { class: 'served', d: served }),
    cursor,
  );
}

/**
 * Gives each span a lane in which it overlaps no earlier one, while lanes last.
 * @param {number[][]} spans
 */
function lanesOf(spans) {
  /** @type {number[]} */
  const ends = [];
  return spans.map(([from, to], i) => {
    const free = ends.findIndex((end) => end < from);
    const lane = free >= 0 ? free : ends.length < MOST_LANES ? ends.length : i % MOST_LANES;
    ends[lane] = to;
    return lane;
  });
}

/** @param {Day} day */
function ticks(day) {
  const least = (day.end - day.start) / MOST_TICKS;
  const step = TICK_MINUTES.find((minutes) => minutes >= least) ?? DAY_MIN * Math.ceil(least / DAY_MIN);
  const row = h('div', { class: 'ticks', 'aria-hidden': 'true' });
  for (let minute = step * Math.ceil(day.start / step); minute <= day.end; minute += step) {
    const time = new Date(minute * 60_000).toISOString().slice(11, 16);
    const tick = row.appendChild(h('span', {}, step >= DAY_MIN ? `+${minute / DAY_MIN}d` : time));
    const share = (100 * xOf(day, minute)) / WIDTH;
    tick.style.left = `${share}%`;
    if (share < 5 || share > 95) tick.className = share < 5 ? 'first' : 'last';
  }
  return row;
}

/** @param {Day} day */
function legendOf({ visits }) {
  const entries = KINDS.map(([kind, name]) => {
    const minutes = visits.reduce((sum, { [kind]: span }) => sum + span[1] - span[0], 0);
    return (
      minutes > 0 &&
      h(
        'span',
        { class: kind },
        kind === 'drive' ? `${name} ` : `${name} ${(kind === 'late' ? lateness : duration)(minutes)} `,
      )
    );
  });
  const windows = visits.some(({ window }) => window) && h('span', { class: 'window' }, 'Windows');
  return h('p', { class: 'legend' }, ...entries, windows);
}

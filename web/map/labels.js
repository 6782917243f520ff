// Finds room beside the markers for their times: never over another marker or label, and off the route if it can.

import { clock } from '../format.js';
import { hasTour, visitsOf } from '../state/visits.js';
import { factsOf, timeOf, toneOf } from '../views/visit-text.js';
import { createSpace, nearLongitude, textWidth } from './geometry.js';

/** @import { Spot } from './markers.js' */
/** @import { Visit } from '../state/visits.js' */
/** @typedef {{tone: string, text: string}} Line */
/** @typedef {{lines: Line[], side: string, brief: boolean}} Label a brief one has room for its first line only */

const LINE_HEIGHT = 14;
const SIDES = { right: [1, 0], left: [-1, 0], above: [0, -1], below: [0, 1] };

/**
 * @param {import('leaflet').Map} map
 * @param {import('../state/updates.js').State} state
 * @param {Spot[]} spots
 * @param {number} radius of a marker
 * @returns {Label[]} one for each spot
 */
export function placeLabels(map, { plan, failure }, spots, radius) {
  const [space, visits, timed] = [createSpace(), visitsOf(plan), hasTour(plan) && !failure];
  for (const box of blockedBoxes(map)) space.take(box);
  for (const { point } of spots) space.take([point.x - radius, point.y - radius, point.x + radius, point.y + radius]);

  /** @type {(spot: Spot, lines: Line[]) => string | undefined} */
  const findSide = (spot, lines) =>
    sidesOffRoute(map, spot, visits).find(([, step]) => space.claim(boxBeside(spot, step, radius, lines)))?.[0];

  const labels = spots.map(({ visit }) => ({ lines: linesOf(visit, timed), side: 'none', brief: false }));
  for (const i of [...spots.keys()].sort((a, b) => urgency(spots[b].visit) - urgency(spots[a].visit))) {
    const { lines } = labels[i];
    const whole = lines.length > 0 ? findSide(spots[i], lines) : undefined;
    const brief = !whole && lines.length > 1 ? findSide(spots[i], lines.slice(0, 1)) : undefined;
    labels[i] = { lines, side: whole ?? brief ?? 'none', brief: Boolean(brief) };
  }
  return labels;
}

/**
 * All that lies beyond the map's edges or under its controls.
 * @param {import('leaflet').Map} map
 */
function blockedBoxes(map) {
  const view = map.getContainer().getBoundingClientRect();
  const { x, y } = map.containerPointToLayerPoint([0, 0]);
  const [dx, dy, far] = [x - view.left, y - view.top, Number.MAX_SAFE_INTEGER];
  const controls = [...document.querySelectorAll('#search, #stage .cluster, .leaflet-control')]
    .map((control) => control.getBoundingClientRect())
    .map(({ left, top, right, bottom }) => [left + dx, top + dy, right + dx, bottom + dy]);
  return [
    ...controls,
    [-far, -far, x, far],
    [-far, -far, far, y],
    [x + view.width, -far, far, far],
    [-far, y + view.height, far, far],
  ];
}

/** @param {Visit} visit */
const urgency = (visit) => ['', 'window', 'wait', 'late'].indexOf(toneOf(visit));

/**
 * The time, then any window, wait and lateness. The depot's marker also stands for the return.
 * @type {(visit: Visit, timed: boolean) => Line[]}
 */
function linesOf(visit, timed) {
  const { arrival, day } = visit.properties;
  const back = visit.kind === 'depot' && arrival ? ` – ${clock(arrival, day)}` : '';
  const time = timed && timeOf(visit);
  const facts = factsOf(visit.kind === 'depot' ? { ...visit, kind: 'return' } : visit, timed);
  return [...(time ? [{ tone: 'time', text: time + back }] : []), ...facts.filter(({ tone }) => tone !== 'pinned')];
}

/**
 * The sides of a marker, those that a leg leaves by last.
 * @param {import('leaflet').Map} map
 * @param {Spot} spot
 * @param {Visit[]} visits
 */
function sidesOffRoute(map, { visit, at, point }, visits) {
  const neighbours = [visits.at(visit.number > 0 ? visit.number - 1 : -2), visits[visit.number + 1]];
  const legs = neighbours.flatMap((other) =>
    other ? map.latLngToLayerPoint([other.position[1], nearLongitude(other.position[0], at.lng)]).subtract(point) : [],
  );
  /** @param {number[]} step */
  const crossed = ([dx, dy]) => Number(legs.some(({ x, y }) => x * dx + y * dy > 0.75 * Math.hypot(x, y)));
  return Object.entries(SIDES).sort(([, a], [, b]) => crossed(a) - crossed(b));
}

/** @type {(spot: Spot, step: number[], radius: number, lines: Line[]) => number[]} */
function boxBeside({ point }, [dx, dy], radius, lines) {
  const halfWidth = Math.max(...lines.map(({ text }) => textWidth(text))) / 2 + 4;
  const halfHeight = (LINE_HEIGHT * lines.length) / 2 + 2;
  const [x, y] = [point.x + dx * (radius + 3 + halfWidth), point.y + dy * (radius + 3 + halfHeight)];
  return [x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight];
}

// Draws the tour, with arrows for its direction.

import * as L from 'leaflet';
import { routeOf } from '../state/plan.js';
import { hasTour, visitsOf } from '../state/visits.js';
import { layLine } from './geometry.js';

/** @import { State } from '../state/updates.js' */

// In pixels: a straight piece this long gets an arrow of its own; a winding line gets one this often.
const LONG_PIECE = 54;
const ARROW_SPACING = 130;
const ARROW_SIZE = 5.5;

/** @param {import('../app.js').App} app */
export function mountRoute({ map, store }) {
  const renderer = L.svg({ padding: 0.5 });
  /** @param {string} className */
  const stroke = (className) => L.polyline([], { renderer, className, interactive: false }).addTo(map);
  const [casing, arrowCasing, line, arrows] = ['route-casing', 'route-casing', 'route-line', 'route-arrows'].map(
    stroke,
  );

  function draw() {
    const pieces = linesOf(store.state).flatMap((positions) => layLine(positions, map.getCenter().lng));
    const chevrons = pieces.flatMap((piece) => arrowsAlong(map, piece));
    for (const path of [casing, line]) path.setLatLngs(pieces);
    for (const path of [arrowCasing, arrows]) path.setLatLngs(chevrons);
  }

  map.on('moveend', draw);
  store.watch((state) => [state.plan, state.fresh, state.failure], draw);
  store.watch(
    (state) => [state.estimate],
    ({ estimate }) => map.getContainer().classList.toggle('estimate', estimate !== null),
  );
}

/**
 * The route's own line while it is current; after an edit, straight legs in the last order.
 * @param {State} state
 * @returns {number[][][]}
 */
function linesOf({ plan, fresh, failure }) {
  if (failure || (fresh && !hasTour(plan))) return [];
  const geometry = fresh && routeOf(plan)?.geometry;
  if (geometry) return geometry.type === 'LineString' ? [geometry.coordinates] : geometry.coordinates;
  const routed = visitsOf(plan).filter((visit) => visit.routed);
  return [routed.map(({ position }) => position)];
}

/**
 * @param {L.Map} map
 * @param {[number, number][]} piece
 */
function arrowsAlong(map, piece) {
  const view = map.getPixelBounds();
  const points = piece.map((latlng) => map.project(latlng));
  const chevrons = [];
  let travelled = 0;
  for (let i = 1; i < points.length; i++) {
    const visible = L.LineUtil.clipSegment(points[i - 1], points[i], view);
    if (!visible) continue;
    const [from, to] = visible;
    const length = from.distanceTo(to);
    travelled += length;
    if (length === 0 || (length < LONG_PIECE && travelled < ARROW_SPACING)) continue;
    travelled = 0;
    chevrons.push(chevron(from, to).map((point) => map.unproject(point)));
  }
  return chevrons;
}

/**
 * A ">" in the middle of a segment.
 * @param {L.Point} from
 * @param {L.Point} to
 */
function chevron(from, to) {
  const ahead = to.subtract(from).multiplyBy(ARROW_SIZE / from.distanceTo(to));
  const aside = L.point(-ahead.y, ahead.x);
  const back = from.add(to).divideBy(2).subtract(ahead.divideBy(2));
  return [back.add(aside), back.add(ahead.multiplyBy(1.3)), back.subtract(aside)];
}

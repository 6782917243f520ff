// Decides which places get a marker, and where each marker's label goes. In a view too crowded
// for markers the places are dots, all in one path, and a click picks the nearest.

import * as L from 'leaflet';
import { select } from '../state/updates.js';
import { hasTour, visitsOf } from '../state/visits.js';
import { addStop } from '../views/actions.js';
import { createSpace, nearLongitude, positionOf, textWidth } from './geometry.js';
import { createPin, labelOf } from './pin.js';

/** @import { App } from '../app.js' */
/** @import { State } from '../state/updates.js' */
/** @import { Visit } from '../state/visits.js' */
/** @typedef {{visit: Visit, pile: Visit[], at: L.LatLng, point: L.Point}} Spot an address, and the visit that stands for it */

const MOST_MARKERS = 301;
// Markers shrink when each has fewer square pixels of the map than this, and turn to dots below that.
const ROOMY = 9000;
const CRAMPED = 1500;
const DOT_REACH = 9;

/** @param {App} app */
export function mountMarkers(app) {
  const { map, store } = app;
  const renderer = L.svg({ padding: 0.5 });
  const [dots, lateDots] = ['dots', 'dots late'].map((className) =>
    L.polyline([], { renderer, className, interactive: false }).addTo(map),
  );
  /** @type {Map<number, ReturnType<typeof createPin>>} */
  const pins = new Map();
  /** @type {Spot[]} */
  let dotted = [];

  function draw() {
    const { state } = store;
    const spots = spotsInView(map, state);
    const room = (map.getSize().x * map.getSize().y) / spots.length;
    const crowded = spots.length > MOST_MARKERS || room < CRAMPED;
    /** @param {Spot} spot */
    const isPinned = ({ visit }) =>
      !crowded || visit.kind !== 'stop' || visit.key === state.selected || visit.key === state.hovered;
    dotted = spots.filter((spot) => !isPinned(spot));
    dots.setLatLngs(dotted.map(({ at }) => [at, at]));
    lateDots.setLatLngs(dotted.filter(({ visit }) => visit.properties.late_min).map(({ at }) => [at, at]));
    map.getContainer().classList.toggle('compact', room < ROOMY);
    showPins(spots.filter(isPinned), room < ROOMY ? 11 : 14);
  }

  /**
   * @param {Spot[]} spots
   * @param {number} radius
   */
  function showPins(spots, radius) {
    const { state } = store;
    const keys = new Set(spots.map(({ visit }) => visit.key));
    for (const [key, pin] of pins) {
      if (!keys.has(key) && pin.remove()) pins.delete(key);
    }
    const space = createSpace();
    for (const { point } of spots) space.take([point.x - radius, point.y - radius, point.x + radius, point.y + radius]);
    const timed = hasTour(state.plan) && !state.failure;
    for (const spot of spots) {
      const pin = pins.get(spot.visit.key) ?? createPin(app, spot.visit.key, spot.at);
      pins.set(spot.visit.key, pin);
      const label = labelOf(spot.visit, timed);
      pin.show(spot, label, findSide(space, spot.point, radius, label), state);
    }
  }

  map.on('moveend', draw);
  store.watch((state) => [state.plan, state.selected, state.hovered, state.failure, state.dragging], draw);
  map.on('click', ({ latlng, layerPoint, originalEvent }) => {
    if (originalEvent.detail > 1) return;
    /** @param {Spot} spot */
    const away = ({ point }) => point.distanceTo(layerPoint);
    const [dot] = dotted.filter((spot) => away(spot) <= DOT_REACH).sort((a, b) => away(a) - away(b));
    if (dot) store.update(select(dot.visit.key));
    else addStop(store, positionOf(latlng));
  });
}

/**
 * @param {L.Map} map
 * @param {State} state
 * @returns {Spot[]}
 */
function spotsInView(map, { plan, selected, hovered, dragging }) {
  const [bounds, center] = [map.getBounds().pad(0.15), map.getCenter().lng];
  /** @type {Map<string | number, Spot>} */
  const spots = new Map();
  for (const visit of visitsOf(plan)) {
    const at = L.latLng(visit.position[1], nearLongitude(visit.position[0], center));
    if (visit.kind === 'return' || !bounds.contains(at)) continue;
    const address = dragging && visit.key === hovered ? visit.key : visit.position.join();
    const spot = spots.get(address) ?? { visit, pile: [], at, point: map.latLngToLayerPoint(at) };
    spots.set(address, spot);
    spot.pile.push(visit);
    if (visit.key === selected || (visit.key === hovered && spot.visit.key !== selected)) spot.visit = visit;
  }
  return [...spots.values()];
}

/**
 * The side of a marker on which its label fits, or "none".
 * @param {ReturnType<typeof createSpace>} space
 * @param {L.Point} point
 * @param {number} radius
 * @param {{text: string}[]} lines
 */
function findSide(space, { x, y }, radius, lines) {
  if (lines.length === 0) return 'none';
  const [width, height, gap] = [
    Math.max(...lines.map(({ text }) => textWidth(text))) + 8,
    14 * lines.length + 4,
    radius + 2,
  ];
  const corners = {
    right: [x + gap, y - height / 2],
    left: [x - gap - width, y - height / 2],
    above: [x - width / 2, y - gap - height],
    below: [x - width / 2, y + gap],
  };
  const free = Object.entries(corners).find(([, [left, top]]) => space.claim([left, top, left + width, top + height]));
  return free?.[0] ?? 'none';
}

// Decides which places get a marker, and where each marker's label goes. In a view too crowded
// for markers the places are dots, all in one path, and a click picks the nearest.

import * as L from 'leaflet';
import { select } from '../state/updates.js';
import { visitsOf } from '../state/visits.js';
import { addStop } from '../views/actions.js';
import { nearLongitude, positionOf } from './geometry.js';
import { placeLabels } from './labels.js';
import { createPin } from './pin.js';

/** @import { App } from '../app.js' */
/** @import { State } from '../state/updates.js' */
/** @import { Visit } from '../state/visits.js' */
/** @typedef {{visit: Visit, pile: Visit[], at: L.LatLng, point: L.Point}} Spot an address, and the visit that stands for it */

const MOST_MARKERS = 301;
// Markers shrink when each has fewer square pixels of the map than this, and turn to dots below that.
const ROOMY = 9000;
const CRAMPED = 1700;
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

  /** @param {boolean} moved whether the view or the plan has changed, and not just the highlight */
  function draw(moved) {
    const { state } = store;
    const spots = spotsInView(map, state);
    const room = (map.getSize().x * map.getSize().y) / spots.length;
    const crowded = spots.length > MOST_MARKERS || room < CRAMPED;
    dotted = crowded ? spots : [];
    if (moved) {
      dots.setLatLngs(dotted.map(({ at }) => [at, at]));
      lateDots.setLatLngs(dotted.filter(({ visit }) => visit.properties.late_min).map(({ at }) => [at, at]));
    }
    /** @param {Spot} spot */
    const standsOut = ({ visit }) => visit.kind !== 'stop' || [state.selected, state.hovered].includes(visit.key);
    map.getContainer().classList.toggle('compact', room < ROOMY);
    showPins(crowded ? spots.filter(standsOut) : spots, room < ROOMY ? 11 : 14);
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
    const labels = placeLabels(map, state, spots, radius);
    for (const [i, spot] of spots.entries()) {
      const pin = pins.get(spot.visit.key) ?? createPin(app, spot.visit.key, spot.at);
      pins.set(spot.visit.key, pin);
      pin.show(spot, labels[i], state);
    }
  }

  map.on('moveend', () => draw(true));
  store.watch(
    (state) => [state.plan, state.failure, state.dragging],
    () => draw(true),
  );
  store.watch(
    (state) => [state.selected, state.hovered],
    () => draw(false),
  );
  // A click that puts away the menu or the search's matches does nothing else.
  let dismissing = false;
  map.getContainer().addEventListener('pointerdown', () => {
    dismissing = Boolean(document.querySelector(':popover-open, #search .popup:not([hidden])'));
  });
  map.on('click', ({ latlng, layerPoint, originalEvent }) => {
    if (originalEvent.detail > 1 || dismissing) return;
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

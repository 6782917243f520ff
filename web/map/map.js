// Creates the Leaflet map.

import * as L from 'leaflet';

export const MAX_ZOOM = 19;

/** @param {HTMLElement} element */
export function createMap(element) {
  const animate = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  const map = L.map(element, {
    center: [49.4, 14.6],
    zoom: 7,
    minZoom: 1,
    maxZoom: MAX_ZOOM,
    zoomSnap: 0.5,
    zoomControl: false,
    doubleClickZoom: false, // a click adds a stop
    zoomAnimation: animate,
    fadeAnimation: false,
    inertia: animate,
  });
  map.attributionControl.setPrefix(false);
  // The itinerary says all that these panes draw, in a form that a screen reader can use.
  for (const name of ['markerPane', 'overlayPane']) map.getPane(name)?.setAttribute('aria-hidden', 'true');
  new ResizeObserver(() => map.invalidateSize()).observe(element);
  return map;
}

// How a visit reads, the same in the itinerary, on a marker and on the run sheet.

import { clock, duration, lateness, timeWindow } from '../format.js';
import { icon } from '../ui/icons.js';

/** @import { Visit } from '../state/visits.js' */
/** @typedef {{tone: 'window' | 'wait' | 'late' | 'pinned', text: string}} Fact */

// The properties that the page shows in their own places. Any other came with the user's file.
const KNOWN = new Set(
  `role milkrun name notes service_min opens closes pin start speed_kmh detour return default_service_min keep_order
   reverse road_profile road_factor order arrival departure day wait_min late_min leg_km leg_min opens_min closes_min`.split(
    /\s+/,
  ),
);

/** @param {Visit} visit */
export function badgeContent({ kind, number }) {
  return kind === 'stop' ? String(number) : icon(kind === 'end' ? 'flag' : 'home');
}

/**
 * When the driver arrives, or leaves the depot; empty if that is not known yet.
 * @param {Visit} visit
 */
export function timeOf({ kind, properties: { arrival, departure, day } }) {
  if (kind === 'depot') return departure ? clock(departure) : '';
  return arrival ? clock(arrival, day) : '';
}

/**
 * @param {Visit} visit
 * @param {boolean} timed whether there are results to tell
 * @returns {Fact[]}
 */
export function factsOf({ kind, properties }, timed) {
  if (kind === 'depot') return [];
  const { pin, wait_min, late_min } = properties;
  /** @type {Fact[]} */
  const facts = [
    { tone: 'pinned', text: pin ? `pinned ${pin}` : '' },
    { tone: 'window', text: timeWindow(properties) },
    { tone: 'wait', text: timed && wait_min > 0 ? `wait ${duration(wait_min)}` : '' },
    { tone: 'late', text: timed && late_min > 0 ? `${lateness(late_min)} late` : '' },
  ];
  return facts.filter(({ text }) => text);
}

/** @param {Visit} visit */
export function toneOf({ properties: { late_min, wait_min, opens, closes } }) {
  return late_min > 0 ? 'late' : wait_min > 0 ? 'wait' : opens || closes ? 'window' : '';
}

/**
 * The user's other columns, such as an address or a phone number.
 * @param {Visit} visit
 * @returns {[string, string][]}
 */
export function extrasOf({ properties }) {
  return Object.entries(properties)
    .filter(([name, value]) => !KNOWN.has(name) && !name.startsWith('marker-') && value != null && value !== '')
    .map(([name, value]) => [name, typeof value === 'object' ? JSON.stringify(value) : String(value)]);
}

// Links that hand a stop, or a piece of the tour, to a navigation app. All of them take latitude first.

/** @typedef {{name: string, to: (position: number[], mode?: string) => string}} Navigator */

/** @type {Record<string, string>} */
const GOOGLE_MODES = { bicycle: 'bicycling', foot: 'walking' };
/** @type {Record<string, string>} */
const APPLE_MODES = { bicycle: 'c', foot: 'w' };

/** How many stops Google Maps takes between an origin and a destination. */
export const WAYPOINTS = { phone: 3, desktop: 9 };

/** @param {number[]} position */
const pair = ([lon, lat]) => `${lat.toFixed(6)},${lon.toFixed(6)}`;

/** @type {(parameters: Record<string, string>, mode?: string) => string} */
function google(parameters, mode = '') {
  const query = new URLSearchParams({ api: '1', ...parameters, travelmode: GOOGLE_MODES[mode] ?? 'driving' });
  return `https://www.google.com/maps/dir/?${query}`;
}

/** @type {Record<string, Navigator>} */
export const NAVIGATORS = {
  google: { name: 'Google Maps', to: (position, mode) => google({ destination: pair(position) }, mode) },
  apple: {
    name: 'Apple Maps',
    to: (position, mode = '') => `https://maps.apple.com/?daddr=${pair(position)}&dirflg=${APPLE_MODES[mode] ?? 'd'}`,
  },
  waze: { name: 'Waze', to: (position) => `https://waze.com/ul?ll=${encodeURIComponent(pair(position))}&navigate=yes` },
};

/**
 * Cuts a tour into Google Maps links, each starting where the last one ended.
 * @param {number[][]} positions in driving order
 * @param {number} waypoints the most in one link
 * @param {string} [mode]
 */
export function tourLinks(positions, waypoints, mode) {
  const pieces = [];
  for (let from = 0; from < positions.length - 1; from += waypoints + 1) {
    const to = Math.min(from + waypoints + 1, positions.length - 1);
    const between = positions.slice(from + 1, to).map(pair);
    const ends = { origin: pair(positions[from]), destination: pair(positions[to]) };
    pieces.push({ from, to, url: google(between.length > 0 ? { ...ends, waypoints: between.join('|') } : ends, mode) });
  }
  return pieces;
}

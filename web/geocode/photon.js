// Asks a Photon server for the places that match a text.

/**
 * @typedef {object} Match
 * @property {[number, number]} position longitude and latitude
 * @property {Partial<Record<(typeof PARTS)[number], string>>} parts of its address
 */

export const PUBLIC_PHOTON = 'https://photon.komoot.io';

const PARTS = /** @type {const} */ ([
  'name',
  'housenumber',
  'street',
  'postcode',
  'locality',
  'district',
  'city',
  'county',
  'state',
  'country',
  'countrycode',
  'osm_key',
]);

/** A fault that may pass if the server is left alone for a while. */
export class Busy extends Error {}

/**
 * @param {string} server with or without the final /api
 * @returns {URL} of the search service
 */
export function searchUrl(server) {
  if (!/^https?:\/\/[^/]/i.test(server) || !URL.canParse(server)) {
    throw new Error(`The address server must look like ${PUBLIC_PHOTON}, not “${server}”.`);
  }
  const url = new URL(server);
  url.pathname = url.pathname.replace(/(\/api)?\/*$/, '/api');
  return url;
}

/**
 * @param {string} server
 * @param {string} text
 * @param {{signal: AbortSignal, timeoutMs: number, near?: [number, number]}} options
 * @returns {Promise<Match[]>} the best first
 */
export async function findMatches(server, text, { signal, timeoutMs, near }) {
  const url = searchUrl(server);
  url.searchParams.set('q', text);
  url.searchParams.set('limit', '5');
  if (near) {
    // A kilometre is close enough for a bias, and tells the server less.
    url.searchParams.set('lon', near[0].toFixed(2));
    url.searchParams.set('lat', near[1].toFixed(2));
  }
  const who = `The address server ${url.host}`;
  const response = await fetch(url, { signal: AbortSignal.any([signal, AbortSignal.timeout(timeoutMs)]) }).catch(() => {
    signal.throwIfAborted();
    throw new Error(`${who} did not answer.`);
  });
  if (response.status === 429 || response.status >= 500) throw new Busy(`${who} is busy (HTTP ${response.status}).`);
  if (!response.ok) throw new Error(`${who} refused the request (HTTP ${response.status}).`);
  const reply = await response.json().catch(() => signal.throwIfAborted());
  if (!Array.isArray(reply?.features)) throw new Error(`${who} sent a reply that is cut short, or not Photon’s.`);
  return reply.features.flatMap(readMatch);
}

/**
 * @param {any} feature
 * @returns {Match[]} none, unless it is a point on Earth
 */
function readMatch(feature) {
  const coordinates = feature?.geometry?.coordinates;
  const [lon, lat] = Array.isArray(coordinates) ? coordinates : [];
  if (typeof lon !== 'number' || typeof lat !== 'number' || Math.abs(lon) > 180 || Math.abs(lat) > 90) return [];
  const given = PARTS.filter((part) => ['string', 'number'].includes(typeof feature.properties?.[part]));
  const parts = Object.fromEntries(given.map((part) => [part, String(feature.properties[part])]));
  return [{ position: [lon, lat], parts }];
}

/**
 * @param {Match} match
 * @returns {{name: string, detail: string}} what to call the place, and the rest of its address
 */
export function describe({ parts, position }) {
  /** @param {(string | undefined)[]} words */
  const join = (...words) => words.filter(Boolean).join(' ');
  const lines = [
    parts.name,
    join(parts.street, parts.housenumber),
    join(parts.postcode, parts.city),
    parts.state,
    parts.country,
  ];
  const [name = `${position[1]}, ${position[0]}`, ...rest] = new Set(lines.filter(Boolean));
  return { name, detail: rest.join(', ') };
}

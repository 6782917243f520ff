// Looks towns up by name and by position, with no service.

import { loadTowns } from './data.js';
import { fold, indexName, regionName, regionsIn } from './grid.js';

/** @import { TownRow } from './grid.js' */
/** @import { Match } from '../app.js' */

// How far away, in degrees of latitude, a town still lends its name: about 45 km.
const NEAR = 0.4;
const MATCHES = 5;

/** @param {number[]} box west, south, east, north */
export function townsIn(box) {
  return loadTowns(regionsIn(box).map(([lon, lat]) => `towns/${regionName(lon, lat)}`));
}

/**
 * Roughly how far a town is, in degrees of latitude: enough to rank by.
 * @param {TownRow} town
 * @param {number[]} position
 */
function separation(town, [lon, lat]) {
  const east = ((town[1] - lon + 540) % 360) - 180;
  return Math.hypot(east * Math.cos((lat * Math.PI) / 180), town[2] - lat);
}

/**
 * @param {number[]} position
 * @returns {Promise<string | undefined>} the name of the nearest town, if one is near
 */
export async function nearestTown(position) {
  const [lon, lat] = position;
  let [name, least] = [/** @type {string | undefined} */ (undefined), NEAR];
  for (const town of await townsIn([lon - 2 * NEAR, lat - NEAR, lon + 2 * NEAR, lat + NEAR])) {
    const distance = separation(town, position);
    if (distance < least) [name, least] = [town[0], distance];
  }
  return name;
}

/** @type {WeakMap<TownRow, string>} */
const foldedNames = new WeakMap();

/**
 * How well a town answers a query, 0 for not at all. Whole names, large towns and near ones come first.
 * @param {TownRow} town
 * @param {string} query folded
 * @param {number[]} center
 */
function score(town, query, center) {
  const name = foldedNames.get(town) ?? fold(town[0]);
  foldedNames.set(town, name);
  if (!name.startsWith(query) && !name.includes(` ${query}`)) return 0;
  const fit = name === query ? 10 : name.startsWith(query) ? 8 : 7;
  return fit + Math.log10(town[3] + 500) - 1.5 * Math.log10(separation(town, center) + 0.3);
}

/**
 * @param {string} text
 * @param {number[]} center of the map
 * @returns {Promise<Match[]>}
 */
export async function searchTowns(text, center) {
  const query = fold(text);
  if (!query) return [];
  const towns = await loadTowns([
    `names/${indexName(query)}`,
    `towns/${regionName(center[0], center[1])}`,
    'towns/world',
  ]);
  const scored = towns.map((town) => ({ town, score: score(town, query, center) })).filter(({ score }) => score > 0);
  const distinct = new Map(scored.sort((a, b) => b.score - a.score).map(({ town }) => [town.join(), town]));
  const countries = new Intl.DisplayNames('en', { type: 'region' });
  return [...distinct.values()].slice(0, MATCHES).map(([name, lon, lat, population, country]) => ({
    name,
    detail: `${countries.of(country)}${population > 0 ? ` · ${population.toLocaleString('en')} people` : ''}`,
    position: [lon, lat],
  }));
}

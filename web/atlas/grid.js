// How the built-in map is cut into files. The build script writes by these rules and the page reads by them.

/** The width and height of a region, in degrees. */
export const REGION = 10;

/** Outlines are stored as whole steps of this many to the degree. */
export const STEPS = { world: 50, region: 1000 };

/** @typedef {[name: string, lon: number, lat: number, population: number, country: string]} TownRow */
/** @typedef {{land: number[][], borders: number[][]}} Outlines each line is x, y, then the steps dx, dy */

/**
 * The file name of the region that holds a position, on any copy of the world.
 * @param {number} lon
 * @param {number} lat
 */
export function regionName(lon, lat) {
  const column = Math.floor(((((lon + 180) % 360) + 360) % 360) / REGION);
  const row = Math.min(Math.max(Math.floor((lat + 90) / REGION), 0), 180 / REGION - 1);
  return `${column}-${row}`;
}

/**
 * The south-west corners of the regions that a box touches.
 * @param {number[]} box west, south, east, north
 */
export function regionsIn([west, south, east, north]) {
  const corners = [];
  for (let lon = Math.floor(west / REGION) * REGION; lon < east; lon += REGION) {
    for (let lat = Math.floor(Math.max(south, -90) / REGION) * REGION; lat < Math.min(north, 90); lat += REGION) {
      corners.push([lon, lat]);
    }
  }
  return corners;
}

/** @type {Record<string, string>} */
const PLAIN = { ł: 'l', ø: 'o', đ: 'd', ð: 'd', ı: 'i', ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th', ħ: 'h' };

/**
 * A name as it is searched: lower case, without accents or punctuation.
 * @param {string} name
 */
export function fold(name) {
  return name
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}'‘’ʻ`]/gu, '')
    .replace(/[łøđðıßæœþħ]/g, (letter) => PLAIN[letter])
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/**
 * The file of the name index that holds a folded name.
 * @param {string} folded
 */
export function indexName(folded) {
  return /^[a-z]/.test(folded) ? folded[0] : 'other';
}

// Decides whether a match is surely the address that was asked for. Photon forgives
// typos and always offers something, so a match counts only if it agrees word for word.

/** @import { Match } from './photon.js' */

/** Two matches within this many degrees of latitude, about 300 m, are one place. */
const SAME_PLACE = 0.003;

const ABBREVIATIONS = new Map(
  Object.entries({
    av: 'avenue',
    ave: 'avenue',
    bd: 'boulevard',
    blvd: 'boulevard',
    dr: 'drive',
    ln: 'lane',
    nam: 'namesti',
    rd: 'road',
    st: 'street',
  }),
);

/**
 * @param {string} address
 * @param {Match[]} matches
 * @returns {{sure: Match, doubt?: undefined} | {sure?: undefined, doubt: string}}
 */
export function judge(address, matches) {
  if (matches.length === 0) return { doubt: 'Not found' };
  const asked = words(address);
  const agreeing = matches.filter((match) => !difference(asked, match));
  const [best] = agreeing;
  if (!best) return { doubt: difference(asked, matches[0]) };
  if (agreeing.some((other) => !isSamePlace(best, other))) return { doubt: 'Several places fit' };
  return { sure: best };
}

/**
 * @param {string[]} asked
 * @param {Match} match
 * @returns {string} how the match falls short, or nothing
 */
function difference(asked, { parts: { osm_key: kind, ...parts } }) {
  /** @param {string | undefined} text */
  const wasAsked = (text) => words(text).length > 0 && words(text).every((word) => asked.includes(word));
  const found = Object.values(parts).flatMap(words);
  const missing = asked.filter((word) => !found.includes(word));
  if (missing.length > 0) return `The best match lacks “${missing.join(' ')}”`;
  if (kind === 'highway') return 'Only the street was found';

  const isHouse = wasAsked(parts.street) && parts.housenumber?.split('/').some(wasAsked);
  const isNamed = wasAsked(parts.name);
  if (!isHouse && !isNamed) return 'The best match is another address';
  const isTown = isNamed && !parts.street && (kind === 'place' || kind === 'boundary');
  if (!isTown && ![parts.postcode, parts.city, parts.district, parts.locality].some(wasAsked)) {
    return 'The address names no town';
  }
  return '';
}

/** @param {string} [text] */
function words(text = '') {
  const plain = text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/\b(\d{3}) (\d{2})\b/g, '$1$2'); // postcodes such as 530 02
  return (plain.match(/\p{L}+|\d+/gu) ?? []).map((word) => ABBREVIATIONS.get(word) ?? word.replace(/str$/, 'strasse'));
}

/**
 * @param {Match} a
 * @param {Match} b
 */
function isSamePlace({ position: [lonA, latA] }, { position: [lonB, latB] }) {
  return Math.hypot((lonA - lonB) * Math.cos((latA * Math.PI) / 180), latA - latB) <= SAME_PLACE;
}

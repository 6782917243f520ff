// Looks up the addresses of a table: one request at a time, each address once.

import { sleep } from '../roads/sleep.js';
import { recall, remember } from './memory.js';
import { Busy, findMatches, PUBLIC_PHOTON, searchUrl } from './photon.js';

/** @import { Match } from './photon.js' */

const PUBLIC_GAP_MS = 1000;
const BACK_OFF_MS = [2000, 4000, 8000];
const TIMEOUT_MS = 20_000;

/** @type {Promise<unknown>} settles when the next request may go out */
let turn = Promise.resolve();

/** @param {string} server */
export function isPublic(server) {
  return searchUrl(server).origin === PUBLIC_PHOTON;
}

/**
 * @param {string} server
 * @param {string} address
 * @param {AbortSignal} signal
 * @returns {Promise<Match[]>}
 */
export function lookUp(server, address, signal) {
  const text = address.trim().replace(/\s+/g, ' ');
  const key = `${searchUrl(server)} ${text.toLowerCase()}`;
  let asked = false;
  const answer = turn.then(async () => {
    signal.throwIfAborted();
    const known = text ? await recall(key) : [];
    if (known) return known;
    asked = true;
    const matches = await askPatiently(server, text, signal);
    await remember(key, matches);
    return matches;
  });
  const rest = () => (asked && isPublic(server) ? sleep(PUBLIC_GAP_MS) : undefined);
  turn = answer.then(rest, rest);
  return answer;
}

/**
 * @param {string} server
 * @param {string} text
 * @param {AbortSignal} signal
 */
async function askPatiently(server, text, signal) {
  for (let attempt = 0; ; attempt++) {
    try {
      return await findMatches(server, text, { signal, timeoutMs: TIMEOUT_MS });
    } catch (error) {
      if (!(error instanceof Busy) || attempt === BACK_OFF_MS.length) throw error;
      await sleep(BACK_OFF_MS[attempt], signal);
    }
  }
}

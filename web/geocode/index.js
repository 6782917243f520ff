// Street addresses: plugs Photon into the search box. table.js finds those of a whole table.

import { describe, findMatches } from './photon.js';
import { mountAddressSettings, photonServer, searchesAddresses } from './settings.js';

const TIMEOUT_MS = 6000;
// A shorter text finds nothing useful, and one without a word is a pair of coordinates, which stays private.
const WORTH_ASKING = /\p{L}{3}|\p{Ideographic}|^\d{4,6}$/u;

/** @param {import('../app.js').App} app */
export function mountAddresses(app) {
  mountAddressSettings(app);
  app.hooks.searchSources.push(async (query, { signal, center: [lon, lat] }) => {
    const { prefs } = app.store.state;
    if (!searchesAddresses(prefs) || !WORTH_ASKING.test(query)) return [];
    const matches = await findMatches(photonServer(prefs), query, { signal, timeoutMs: TIMEOUT_MS, near: [lon, lat] });
    return matches.map((match) => ({ ...describe(match), position: match.position }));
  });
}

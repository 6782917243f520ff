// Which road server a plan uses, and whether the user has agreed to that.
//
// An agreement holds for one host and for the open plan. Opening a file or a link
// ends it, so that neither can make the page contact a server.

import { hasOwnMatrix, settingsOf } from '../state/plan.js';

/** @import { State } from '../state/updates.js' */
/** @typedef {'car' | 'bicycle' | 'foot'} Profile */

export const FOSSGIS_HOST = 'routing.openstreetmap.de';

/** For each way of travel: its label, the setting that holds its server, and the server's preset. */
export const PROFILES = {
  car: { label: 'Roads, by car', pref: 'carServer', preset: `https://${FOSSGIS_HOST}/routed-car` },
  bicycle: { label: 'Roads, by bicycle', pref: 'bicycleServer', preset: `https://${FOSSGIS_HOST}/routed-bike` },
  foot: { label: 'Roads, on foot', pref: 'footServer', preset: `https://${FOSSGIS_HOST}/routed-foot` },
};

/** @type {{generation: number, host: string} | undefined} */
let agreement;

/**
 * @param {State} state
 * @returns {Profile | undefined} undefined for straight lines and for a plan with its own table
 */
export function profileOf({ plan }) {
  const profile = settingsOf(plan).road_profile;
  return Object.hasOwn(PROFILES, profile) && !hasOwnMatrix(plan) ? profile : undefined;
}

/**
 * @param {State} state
 * @returns {string} the server's address, or nothing if the plan uses no roads
 */
export function serverOf(state) {
  const profile = profileOf(state);
  return profile ? state.prefs[PROFILES[profile].pref] || PROFILES[profile].preset : '';
}

/** @param {State} state */
export function hostOf(state) {
  const server = serverOf(state);
  return server && URL.canParse(server) ? new URL(server).host : server;
}

/** @param {State} state */
export function whoSeesWhat(state) {
  const host = hostOf(state);
  const who = host === FOSSGIS_HOST ? `${host}, a free service of FOSSGIS,` : host;
  return `For road times, ${who} will see the coordinates of your stops, but no names, and may log them.`;
}

/** @param {State} state */
export function hasAgreed(state) {
  return agreement?.generation === state.generation && agreement.host === hostOf(state);
}

/** @param {State} state */
export function agree(state) {
  agreement = { generation: state.generation, host: hostOf(state) };
}

export function withdraw() {
  agreement = undefined;
}

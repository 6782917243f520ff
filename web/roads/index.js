// Plans on real roads: plugs the road server into the page.

import { OSM_CREDIT } from '../map/base.js';
import { dropRequest } from './jobs.js';
import { drawProblems } from './problems.js';
import { FOSSGIS_HOST, hasAgreed, hostOf, serverOf } from './servers.js';
import { mountRoadSettings } from './settings.js';
import { solveOnRoads } from './solve.js';
import { clearStatus } from './status.js';

/** @import { App } from '../app.js' */

const ROUTER_CREDIT = '<a href="https://project-osrm.org/">OSRM</a>';
const FOSSGIS_CREDIT = '<a href="https://routing.openstreetmap.de/about.html">FOSSGIS</a>';
const FIX_THE_MAP = '<a href="https://www.openstreetmap.org/fixthemap">fix the map</a>';

/** @param {App} app */
export function mountRoads(app) {
  const { store } = app;
  app.hooks.solve = (step) => solveOnRoads(app, step);
  mountRoadSettings(app);
  mountCredit(app);
  store.watch((state) => [serverOf(state), hasAgreed(state)], dropRequest);
  store.watch(
    (state) => [state.plan, serverOf(state)],
    () => drawProblems(app),
  );
  // A plan with no stop is not solved, so no solve takes the last notice down.
  store.watch(
    (state) => [state.revision],
    ({ solving }) => solving || clearStatus(),
  );
}

/** @param {App} app */
function mountCredit({ store, map }) {
  /** @type {string[]} */
  let credits = [];
  store.watch(
    (state) => [hostOf(state)],
    (state) => {
      const host = hostOf(state);
      for (const credit of credits) map.attributionControl.removeAttribution(credit);
      credits = host ? [OSM_CREDIT, host === FOSSGIS_HOST ? FOSSGIS_CREDIT : ROUTER_CREDIT, FIX_THE_MAP] : [];
      for (const credit of credits) map.attributionControl.addAttribution(credit);
    },
  );
}

// Plans on real roads: plugs the road server into the page.

import { dropRequest } from './jobs.js';
import { drawProblems } from './problems.js';
import { FOSSGIS_HOST, hasAgreed, hostOf, serverOf } from './servers.js';
import { mountRoadSettings } from './settings.js';
import { solveOnRoads } from './solve.js';
import { clearStatus } from './status.js';

/** @import { App } from '../app.js' */

const CREDIT = 'Roads: <a href="https://project-osrm.org/">OSRM</a>';
const FOSSGIS_CREDIT = ' by <a href="https://routing.openstreetmap.de/about.html">FOSSGIS</a>';
const DATA_CREDIT =
  ', © OpenStreetMap contributors (<a href="https://www.openstreetmap.org/fixthemap">fix the map</a>)';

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
  let credit = '';
  store.watch(
    (state) => [hostOf(state)],
    (state) => {
      const host = hostOf(state);
      map.attributionControl.removeAttribution(credit);
      credit = host && CREDIT + (host === FOSSGIS_HOST ? FOSSGIS_CREDIT : '') + DATA_CREDIT;
      map.attributionControl.addAttribution(credit);
    },
  );
}

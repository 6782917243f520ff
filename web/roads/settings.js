// The settings for travel on roads.

import { hasOwnMatrix, setSettings, settingsOf } from '../state/plan.js';
import { editPlan, setPrefs } from '../state/updates.js';
import { button } from '../ui/controls.js';
import { h } from '../ui/dom.js';
import { choiceField, numberField, wide } from '../views/fields.js';
import { serverField } from './server-field.js';
import { hasAgreed, PROFILES, profileOf, serverOf, whoSeesWhat } from './servers.js';
import { forgetRoads } from './solve.js';
import { agreeAndFetch, travelBy, withoutRoadData } from './status.js';

/** @import { App } from '../app.js' */
/** @import { Update } from '../state/updates.js' */
/** @import { Profile } from './servers.js' */

/** @param {App} app */
export function mountRoadSettings(app) {
  const { store } = app;
  const way = choiceField(store, {
    label: 'Travel',
    options: [['', ''], ...Object.entries(PROFILES).map(([name, { label }]) => /** @type {const} */ ([name, label]))],
    read: (state) => profileOf(state) ?? '',
    write: (name) => travelBy(/** @type {Profile} */ (name) || undefined),
  });
  const factor = numberField(store, {
    label: 'Factor on road times',
    min: 0.1,
    max: 100,
    read: ({ plan }) => settingsOf(plan).road_factor ?? 1,
    write: (value, gesture) =>
      editPlan('the road factor', (plan) => setSettings(plan, { road_factor: value }), gesture),
  });
  const privacy = h('p', { class: 'hint' });
  const fetchButton = button('', () => fetchAnew(app));
  const server = serverField(store, { label: 'Road server (OSRM)', read: serverOf, write: changeServer });
  const onRoads = h('div', { class: 'stack' }, wide(server), privacy, h('div', { class: 'row' }, fetchButton));
  app.slots.travel.append(h('div', { class: 'stack' }, h('div', { class: 'fields' }, way, factor), onRoads));

  store.watch(
    (state) => [serverOf(state), hasAgreed(state), hasOwnMatrix(state.plan), Boolean(state.plan.matrix)],
    (state) => {
      way
        .querySelector('option')
        ?.replaceChildren(hasOwnMatrix(state.plan) ? 'The plan’s own table' : 'Straight lines');
      onRoads.hidden = factor.hidden = !profileOf(state);
      privacy.textContent = whoSeesWhat(state);
      fetchButton.textContent = state.plan.matrix ? 'Fetch road times anew' : 'Fetch road times';
      fetchButton.hidden = hasAgreed(state) && !state.plan.matrix;
    },
  );
}

/**
 * The road times go with the old server, so that the new one is asked for all of them.
 * @param {string | undefined} address undefined for the preset
 * @returns {Update}
 */
function changeServer(address) {
  return (state) => {
    const next = setPrefs({ [PROFILES[profileOf(state) ?? 'car'].pref]: address ?? '' })(state);
    return serverOf(next) === serverOf(state) ? next : editPlan('dropping the road times', withoutRoadData)(next);
  };
}

/** @param {App} app */
async function fetchAnew(app) {
  const { generation, plan } = app.store.state;
  if (plan.matrix) {
    await forgetRoads(app);
    if (generation !== app.store.state.generation) return;
    app.store.update(editPlan('fetching road times', withoutRoadData));
  }
  agreeAndFetch(app);
}

// Open, save and share, and the menu of everything else.

import { currentSlot } from '../keeping/autosave.js';
import { download } from '../keeping/files.js';
import { copyLink } from '../keeping/share.js';
import { emptied, places } from '../state/plan.js';
import { replacePlan } from '../state/updates.js';
import { button } from '../ui/controls.js';
import { byId, fill, h } from '../ui/dom.js';
import { createMenu } from '../ui/menu.js';
import { openEarlierPlans } from './earlier-plans.js';
import { offerUndo } from './messages.js';
import { openNavigation } from './navigate.js';
import { printRunSheet } from './run-sheet.js';

/** @param {import('../app.js').App} app */
export function mountToolbar(app) {
  const { store } = app;
  const kind = 'quiet';
  function clear() {
    store.update(replacePlan('clearing the plan', emptied(store.state.plan)));
    offerUndo(store, 'Plan cleared.');
  }
  const open = button('Open', () => byId('open-file').click(), {
    icon: 'open',
    kind,
    title: 'Open a plan or a list of stops',
  });
  const save = button('Save', () => download(app, 'geojson'), {
    icon: 'save',
    kind,
    id: 'save-geojson',
    title: 'Save as GeoJSON',
  });
  const share = button('Share', () => copyLink(app), {
    icon: 'link',
    kind,
    id: 'copy-link',
    title: 'Copy a link to this plan',
  });
  const navigate = button('Navigate the whole tour', () => openNavigation(app), { icon: 'navigate' });
  const print = button('Print the run sheet', () => printRunSheet(app), { icon: 'print' });
  const exports = /** @type {const} */ (['csv', 'gpx', 'kml']).map((format) =>
    button(`Save as ${format.toUpperCase()}`, () => download(app, format), { icon: 'save' }),
  );
  const earlier = button('Earlier plans', () => openEarlierPlans(app, currentSlot()), { icon: 'history' });
  const clearing = button('Clear the plan', clear, { icon: 'trash', kind: 'danger' });
  const menu = createMenu('More', [navigate, print, h('hr'), ...exports, h('hr'), earlier, clearing]);
  fill(byId('toolbar'), open, save, share, ...menu);

  store.watch(
    (state) => [Math.min(places(state.plan).length, 2)],
    ({ plan }) => {
      for (const control of [save, share, clearing, ...exports]) control.disabled = places(plan).length === 0;
      for (const control of [navigate, print]) control.disabled = places(plan).length < 2;
    },
  );
}

// The dialog that hands the whole tour to Google Maps, piece by piece.

import { tourLinks, WAYPOINTS } from '../navigation.js';
import { currentPlan } from '../solving/runner.js';
import { settingsOf } from '../state/plan.js';
import { visitsOf } from '../state/visits.js';
import { choice, field, linkButton } from '../ui/controls.js';
import { openDialog } from '../ui/dialog.js';
import { fill, h } from '../ui/dom.js';

const DEVICES = /** @type {const} */ ([
  ['phone', `A phone (${WAYPOINTS.phone + 1} stops a link)`],
  ['desktop', `A computer (${WAYPOINTS.desktop + 1} stops a link)`],
]);

/** @param {import('../app.js').App} app */
export async function openNavigation({ store }) {
  const plan = await currentPlan(store);
  const visits = visitsOf(plan);
  const positions = visits.map(({ position }) => position);
  const list = h('ol', { class: 'entries' });

  /** @param {keyof typeof WAYPOINTS} device */
  function show(device) {
    const items = tourLinks(positions, WAYPOINTS[device], settingsOf(plan).road_profile).map(({ from, to, url }, i) =>
      h('li', {}, h('p', {}, `${visits[from].name} → ${visits[to].name}`), linkButton(`Open part ${i + 1}`, url)),
    );
    fill(list, ...items);
  }

  const device = matchMedia('(pointer: coarse), (max-width: 639px)').matches ? 'phone' : 'desktop';
  const hint = 'Google Maps takes only a few stops at a time. Each part starts where the last one ends.';
  show(device);
  openDialog({
    title: 'Navigate with Google Maps',
    body: [field('Links for', choice(DEVICES, device, show), hint), list],
  });
}

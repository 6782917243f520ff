// The settings for finding addresses.

import { serverField } from '../roads/server-field.js';
import { setPrefs } from '../state/updates.js';
import { button } from '../ui/controls.js';
import { h } from '../ui/dom.js';
import { toast } from '../ui/toast.js';
import { forgetAll } from './memory.js';
import { PUBLIC_PHOTON } from './photon.js';

/** @import { App } from '../app.js' */
/** @import { State } from '../state/updates.js' */

/** @type {(prefs: State['prefs']) => string} */
export const photonServer = (prefs) => prefs.addressServer || PUBLIC_PHOTON;

/** @type {(prefs: State['prefs']) => boolean} */
export const searchesAddresses = (prefs) => prefs.addressSearch !== false;

/** @param {App} app */
export function mountAddressSettings({ store, slots }) {
  const toggle = h('input', { type: 'checkbox' });
  toggle.addEventListener('change', () => store.update(setPrefs({ addressSearch: toggle.checked })));
  const server = serverField(store, {
    label: 'Address server (Photon)',
    hint: 'It sees what you type into the search box, and roughly where the map is.',
    read: ({ prefs }) => photonServer(prefs),
    write: (address) => setPrefs({ addressServer: address ?? '' }),
  });
  const forget = button('Forget found addresses', () =>
    forgetAll().then(() => toast('Found addresses are forgotten.')),
  );
  slots.advanced.append(
    h(
      'div',
      { class: 'stack' },
      server,
      h('label', { class: 'check' }, toggle, 'Search street addresses as I type'),
      h('div', { class: 'row' }, forget),
    ),
  );
  store.watch(
    (state) => [state.prefs],
    ({ prefs }) => {
      toggle.checked = searchesAddresses(prefs);
    },
  );
}

// The dialog that lists the plans this browser has kept.

import { count } from '../format.js';
import { listSlots, removeSlot } from '../keeping/shelf.js';
import { depotOf, nameOf, places } from '../state/plan.js';
import { button, iconButton } from '../ui/controls.js';
import { openDialog } from '../ui/dialog.js';
import { h } from '../ui/dom.js';

/** @param {string | undefined} current the slot of the open plan */
function earlierEntries(current) {
  try {
    return listSlots().filter(({ slot, plan }) => slot !== current && depotOf(plan));
  } catch {
    return []; // storage is blocked
  }
}

/**
 * @param {import('../app.js').App} app
 * @param {string | undefined} current
 * @returns {Promise<void>} resolves when the dialog closes
 */
export function openEarlierPlans(app, current) {
  const items = earlierEntries(current).map(({ slot, plan, savedAt }) => {
    const depot = depotOf(plan);
    const title = `${depot && nameOf(depot)}, ${count(places(plan).length - 1, 'stop')}`;
    const saved = new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
    function open() {
      dialog.close();
      app.openPlan(plan, { label: 'an earlier plan' });
    }
    function askToDelete() {
      const confirm = button('Delete for good', remove, { kind: 'danger' });
      bin.replaceWith(confirm);
      confirm.focus();
    }
    function remove() {
      removeSlot(slot);
      item.remove();
    }
    const bin = iconButton('trash', `Delete ${title}`, askToDelete);
    const item = h('li', {}, h('p', {}, title, h('span', { class: 'hint' }, saved)), button('Open', open), bin);
    return item;
  });
  const hint = 'When you open another plan or clear this one, it is kept here, in this browser only.';
  const body = [
    h('p', { class: 'hint' }, hint),
    items.length > 0 ? h('ul', { class: 'entries' }, ...items) : h('p', {}, 'None yet.'),
  ];
  const dialog = openDialog({ title: 'Earlier plans', body });
  return dialog.closed;
}

// Lasting messages above the itinerary, one per id.

import { button } from './controls.js';
import { byId, fill, h } from './dom.js';

/**
 * @typedef {object} Notice
 * @property {string} text
 * @property {'info' | 'warning' | 'error'} [kind]
 * @property {number} [progress] from 0 to 1
 * @property {{label: string, run: () => unknown}[]} [actions]
 */

/** @type {Map<string, ReturnType<typeof createCard>>} */
const cards = new Map();

/** A card is updated in place, so that its buttons keep the focus while its progress moves. */
function createCard() {
  const text = h('p');
  const bar = h('progress', { 'aria-label': 'Progress' });
  const buttons = h('div', { class: 'row' });
  const element = h('div', {}, text, bar, buttons);
  /** @type {NonNullable<Notice['actions']>} */
  let actions = [];

  /** @param {Notice} notice */
  function show(notice) {
    element.className = `notice ${notice.kind ?? 'info'}`;
    element.role = notice.kind === 'error' ? 'alert' : null;
    if (text.textContent !== notice.text) text.textContent = notice.text;
    bar.hidden = notice.progress === undefined;
    bar.value = notice.progress ?? 0;
    actions = notice.actions ?? [];
    buttons.hidden = actions.length === 0;
    if (buttons.textContent === actions.map(({ label }) => label).join('')) return;
    fill(buttons, ...actions.map(({ label }, i) => button(label, () => actions[i]?.run())));
  }
  return { element, show };
}

/**
 * @param {string} id
 * @param {Notice | null} notice null takes it down
 */
export function setNotice(id, notice) {
  if (!notice) {
    cards.get(id)?.element.remove();
    cards.delete(id);
    return;
  }
  const card = cards.get(id) ?? createCard();
  cards.set(id, card);
  card.show(notice);
  if (card.element.isConnected) return;
  card.element.dataset.notice = id;
  byId('notices').append(card.element);
  // An error comes into view, unless that would move what the user is working in.
  if (notice.kind === 'error' && !byId('details').matches(':focus-within')) {
    card.element.scrollIntoView({ block: 'nearest' });
  }
}

// The card that edits the selected place. It stands apart from the list, so a new order never moves it.

import { NAVIGATORS } from '../navigation.js';
import { makeDepot, settingsOf } from '../state/plan.js';
import { editPlan, select } from '../state/updates.js';
import { visitsAt, visitsOf } from '../state/visits.js';
import { button, iconButton, linkButton } from '../ui/controls.js';
import { byId, fill, h } from '../ui/dom.js';
import { removeStop } from './actions.js';
import { createPlaceFields } from './place-fields.js';
import { shift } from './rearrange.js';
import { badgeContent, extrasOf, factsOf, timeOf, toneOf } from './visit-text.js';

/** @import { App, Store } from '../app.js' */
/** @import { Visit } from '../state/visits.js' */

const MOST_NEIGHBOURS = 12;

export function focusEditor() {
  byId('editor').querySelector('input')?.focus();
}

/**
 * Closes the editor. If the focus was in it, it goes back to the place's row.
 * @param {Store} store
 * @param {() => void} [close]
 * @param {Element | null} [focused] the row that has the focus, if one has
 */
export function closeEditor(store, close = () => store.update(select(null)), focused = null) {
  const hadFocus = byId('editor').contains(document.activeElement);
  const row = focused ?? document.querySelector('.visit.selected');
  const rows = [row, row?.nextElementSibling, row?.previousElementSibling];
  close();
  const target = rows.find((near) => near?.isConnected)?.querySelector('button') ?? byId('map');
  if (hadFocus || document.activeElement === document.body) target.focus();
}

/** @param {App} app */
export function mountEditor(app) {
  const { store } = app;
  const element = byId('editor');
  const heading = h('div', { class: 'editor-title' });
  const [neighbours, extras, links] = [
    h('div', { class: 'row' }),
    h('dl', { class: 'extras' }),
    h('div', { class: 'row links' }),
  ];
  const fields = createPlaceFields(app);
  const actions = createActions(store);
  fill(
    element,
    h(
      'div',
      { class: 'editor-head' },
      heading,
      iconButton('close', 'Close the editor', () => closeEditor(store)),
    ),
    h(
      'div',
      { class: 'editor-body stack' },
      neighbours,
      h('div', { class: 'fields' }, ...Object.values(fields)),
      extras,
      h('div', { class: 'field' }, h('span', { class: 'caption' }, 'Navigate there'), links),
    ),
    h('div', { class: 'editor-actions' }, ...Object.values(actions)),
  );

  store.watch(
    (state) => [state.selected, state.plan, state.fresh],
    (state) => {
      const visit = visitsOf(state.plan).find(({ key }) => key === state.selected);
      element.hidden = !visit;
      document.body.classList.toggle('editing', Boolean(visit));
      if (!visit) return;
      const { keep_order, road_profile, default_service_min = 0 } = settingsOf(state.plan);
      const { kind } = visit;
      fill(heading, ...title(visit, state.fresh));
      fields.service.querySelector('input')?.setAttribute('placeholder', default_service_min);
      fields.closes.querySelector('label')?.replaceChildren(kind === 'stop' ? 'Closes' : 'Latest finish');
      for (const stopOnly of [fields.service, fields.opens]) stopOnly.hidden = kind !== 'stop';
      for (const notForDepot of [fields.turn, actions.depot]) notForDepot.hidden = kind === 'depot';
      for (const mover of [actions.earlier, actions.later])
        mover.hidden = kind !== 'stop' || !keep_order || visit.properties.pin;
      fill(neighbours, ...neighbourButtons(store, visit));
      fill(extras, ...extrasOf(visit).flatMap(([name, value]) => [h('dt', {}, name), h('dd', {}, value)]));
      showLinks(links, visit, road_profile);
    },
  );
}

/**
 * Links are updated in place, so that one with the focus keeps it.
 * @type {(links: HTMLElement, visit: Visit, mode?: string) => void}
 */
function showLinks(links, { position }, mode) {
  for (const [i, { name, to }] of Object.values(NAVIGATORS).entries()) {
    (links.children[i] ?? links.appendChild(linkButton(name, ''))).setAttribute('href', to(position, mode));
  }
}

/** @type {(visit: Visit, fresh: boolean) => HTMLElement[]} */
function title(visit, fresh) {
  const name = { depot: 'Depot', return: 'Depot', end: 'End', stop: `Stop ${visit.number}` }[visit.kind];
  const time = fresh && timeOf(visit) && `${visit.kind === 'depot' ? 'Leave' : 'Arrive'} at ${timeOf(visit)}`;
  const results = factsOf(visit, fresh).filter(({ tone }) => tone === 'wait' || tone === 'late');
  const line = [time, ...results.map(({ text }) => text)].filter(Boolean).join(' · ');
  return [
    h('span', { class: `${visit.kind} ${toneOf(visit)}` }, h('span', { class: 'badge' }, badgeContent(visit))),
    h('h2', {}, name),
    h('p', { class: 'hint' }, line),
  ];
}

/** @type {(store: Store, visit: Visit) => HTMLElement[]} */
function neighbourButtons(store, visit) {
  const pile = visitsAt(store.state.plan, visit.position);
  const at = pile.indexOf(visit);
  const others = [...pile.slice(at + 1), ...pile.slice(0, at)].slice(0, MOST_NEIGHBOURS);
  if (others.length === 0) return [];
  /** @param {number} key */
  const open = (key) => (/** @type {MouseEvent} */ event) => {
    store.update(select(key));
    if (event.detail === 0) focusEditor();
  };
  return [
    h('span', { class: 'hint' }, 'Also at this address:'),
    ...others.map(({ key, name }) => button(name, open(key))),
  ];
}

/** @param {Store} store */
function createActions(store) {
  const key = () => store.state.selected ?? 0;
  function promote() {
    store.update(editPlan('changing the depot', (plan) => makeDepot(plan, key())));
    byId('editor').querySelector('button')?.focus();
  }
  return {
    depot: button('Make depot', promote, { icon: 'home', kind: 'quiet' }),
    earlier: iconButton('up', 'Visit earlier', () => shift(store, key(), -1)),
    later: iconButton('down', 'Visit later', () => shift(store, key(), 1)),
    remove: button('Delete', () => closeEditor(store, () => removeStop(store, key())), {
      icon: 'trash',
      kind: 'danger',
    }),
  };
}

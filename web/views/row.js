// One row of the itinerary, which is also a line of the run sheet.

import { clock, coordinates, distance, duration } from '../format.js';
import { NAVIGATORS } from '../navigation.js';
import { hover, select } from '../state/updates.js';
import { fill, h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { focusEditor } from './editor.js';
import { createHandle } from './rearrange.js';
import { badgeContent, extrasOf, factsOf, timeOf, toneOf } from './visit-text.js';

/** @import { Visit } from '../state/visits.js' */
/** @typedef {{timed: boolean, movable: boolean, mode?: string, prefs: Record<string, any>}} Context */

/** @param {import('../app.js').Store} store */
export function createRow(store) {
  /** @type {Visit} */
  let visit;
  let [drawn, marked] = ['', ''];

  /** @param {MouseEvent} event */
  function open({ detail }) {
    store.update(select(visit.key));
    if (detail === 0) focusEditor(); // by keyboard
  }
  const main = h('button', { type: 'button', class: 'visit-main', onclick: open });
  const link = h('a', { class: 'icon-button', target: '_blank', rel: 'noopener' }, icon('navigate'));
  const element = h('li', {
    // Not on entering: rows that scroll under a resting mouse would each redraw the map.
    onpointermove: (/** @type {PointerEvent} */ { pointerType, buttons }) =>
      pointerType === 'mouse' && buttons === 0 && store.update(hover(visit.key)),
    onpointerleave: () => store.state.dragging || store.update(hover(null)),
  });
  /** @type {HTMLElement | undefined} */
  let handle;
  element.append(main);

  return {
    element,

    /**
     * @param {Visit} next
     * @param {Context} context
     */
    show(next, { timed, movable, mode, prefs }) {
      const looks = [timed, movable, mode, prefs.units, prefs.navigator].join();
      if (next === visit && looks === drawn) return;
      const same = looks === drawn && JSON.stringify(next) === JSON.stringify(visit);
      [visit, drawn] = [next, looks];
      if (same) return;

      element.className = `visit ${visit.kind} ${timed && visit.kind !== 'depot' ? toneOf(visit) : ''}`;
      marked = '';
      element.dataset.key = String(visit.key);
      fill(main, ...content(visit, timed, prefs.units));
      const navigator = NAVIGATORS[prefs.navigator] ?? NAVIGATORS.google;
      link.href = navigator.to(visit.position, mode);
      link.title = `Navigate to ${visit.name} with ${navigator.name}`;
      link.ariaLabel = link.title;
      const free = movable && visit.kind === 'stop' && !visit.properties.pin;
      if (free) handle ??= createHandle(store, element, visit.key);
      const tool = free ? handle : visit.kind === 'depot' ? undefined : link;
      if (handle)
        handle.ariaLabel = `Move ${visit.name}, now number ${visit.number}: drag, or press the up and down keys`;
      if (main.nextSibling === (tool ?? null)) return;
      main.nextSibling?.remove();
      if (tool) element.append(tool);
    },

    /** @type {(selected: boolean, hovered: boolean, length: number) => void} */
    mark(selected, hovered, length) {
      const marks = [selected, hovered, visit.number, length].join();
      if (marks === marked) return;
      marked = marks;
      element.classList.toggle('selected', selected);
      element.classList.toggle('hovered', hovered);
      element.ariaPosInSet = String(visit.number + 1);
      element.ariaSetSize = String(length);
      main.ariaCurrent = selected ? 'true' : null;
    },
  };
}

/**
 * @param {Visit} visit
 * @param {boolean} timed
 * @param {string} units
 */
function content(visit, timed, units) {
  const { kind, properties, serviceMin } = visit;
  const { leg_km, leg_min, departure, notes } = properties;
  const details = [
    { depot: 'Leave the depot', return: 'Return', end: 'End', stop: '' }[kind],
    timed && kind !== 'depot' && leg_km != null && `${distance(leg_km, units)} · ${duration(leg_min)}`,
    serviceMin > 0 && `${duration(serviceMin)} stop`,
  ];
  const facts = factsOf(visit, timed).map(({ tone, text }) => h('span', { class: `fact ${tone}` }, `${text} `));
  const time = timed ? timeOf(visit) : '';
  const leaves = time && kind === 'stop' && departure && (serviceMin > 0 || properties.wait_min > 0);
  const extras = extrasOf(visit).map(([name, value]) => `${name}: ${value}`);
  return [
    h('span', { class: 'badge' }, badgeContent(visit), ' '),
    h(
      'span',
      { class: 'visit-text' },
      h('span', { class: 'visit-name', dir: 'auto' }, `${visit.name} `),
      h('span', { class: 'visit-leg' }, `${details.filter(Boolean).join(' · ')} `),
      facts.length > 0 && h('span', { class: 'facts' }, ...facts),
      notes && kind !== 'return' && h('span', { class: 'visit-notes', dir: 'auto' }, `${notes} `),
      kind !== 'return' &&
        h('span', { class: 'on-paper', 'data-text': [coordinates(visit.position), ...extras].join(' · ') }),
    ),
    h('span', { class: 'visit-time' }, h('b', {}, `${time} `), leaves && h('span', {}, `to ${clock(departure)} `)),
  ];
}

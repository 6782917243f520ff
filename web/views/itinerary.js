// The list of visits. Rows are kept by key, so the focus survives a new order. A long list
// has rows of one height, and only those near the view exist.

import { settingsOf } from '../state/plan.js';
import { hasTour, visitsOf } from '../state/visits.js';
import { byId } from '../ui/dom.js';
import { createRow } from './row.js';

const ALWAYS_WHOLE = 302; // 300 stops, the start and the return
const ROW_HEIGHT = 56; // as in itinerary.css
const SPARE_ROWS = 12;

/** @param {import('../app.js').App} app */
export function mountItinerary({ store }) {
  const [list, scroller] = [byId('itinerary'), byId('details')];
  /** @type {Map<number, ReturnType<typeof createRow>>} */
  let rows = new Map();

  const isLong = () => visitsOf(store.state.plan).length > ALWAYS_WHOLE && !store.state.printing;
  const listTop = () => list.getBoundingClientRect().top - scroller.getBoundingClientRect().top;

  /** @param {number} length */
  function range(length) {
    if (!isLong()) return [0, length];
    const first = Math.min(Math.max(Math.floor(-listTop() / ROW_HEIGHT) - SPARE_ROWS, 0), length - 1);
    return [first, Math.min(first + Math.ceil(innerHeight / ROW_HEIGHT) + 2 * SPARE_ROWS, length)];
  }

  function draw() {
    const { plan, failure, prefs, selected, hovered } = store.state;
    const visits = visitsOf(plan);
    const [first, end] = range(visits.length);
    const { keep_order, road_profile } = settingsOf(plan);
    const context = { timed: hasTour(plan) && !failure, movable: Boolean(keep_order), mode: road_profile, prefs };
    list.classList.toggle('long', isLong());
    list.style.paddingBlock = `${first * ROW_HEIGHT}px ${(visits.length - end) * ROW_HEIGHT}px`;
    rows = new Map(
      visits.slice(first, end).map((visit) => {
        const id = visit.kind === 'return' ? 0 : visit.key;
        const row = rows.get(id) ?? createRow(store);
        row.show(visit, context);
        row.mark(id === selected, id === hovered, visits.length);
        return [id, row];
      }),
    );
    arrangeChildren(
      list,
      [...rows.values()].map(({ element }) => element),
    );
  }

  /** @param {number | null} key */
  function reveal(key) {
    const index = visitsOf(store.state.plan).findIndex((visit) => visit.key === key);
    if (key === null || index < 0) return;
    if (!rows.has(key)) {
      scroller.scrollTop += listTop() + index * ROW_HEIGHT - scroller.clientHeight / 2;
      draw();
    }
    rows.get(key)?.element.scrollIntoView({ block: 'nearest' });
  }

  scroller.addEventListener('scroll', () => isLong() && draw(), { passive: true });
  addEventListener('resize', () => isLong() && draw());
  store.watch((s) => [s.plan, s.failure, s.prefs, s.selected, s.hovered, s.printing], draw);
  store.watch(
    (state) => [state.selected],
    ({ selected }) => reveal(selected),
  );
  store.watch(
    (state) => [state.generation],
    () => scroller.scrollTo(0, 0),
  );
}

/**
 * Puts children in order. The one with the focus is never moved, since that would take the focus away.
 * @param {HTMLElement} parent
 * @param {Element[]} children
 */
function arrangeChildren(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next || (child.parentNode && child.contains(document.activeElement))) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

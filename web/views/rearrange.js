// The handle that moves a stop within the user's own order, by dragging or by the arrow keys.

import { ownOrder, shiftStop } from '../state/order.js';
import { keyOf } from '../state/plan.js';
import { editPlan } from '../state/updates.js';
import { byId, h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';

/** @import { Store } from '../app.js' */

// Dragging within this many pixels of the list's edge scrolls it.
const EDGE = 40;

/** @type {(store: Store, key: number, steps: number, gesture?: string) => void} */
export function shift(store, key, steps, gesture) {
  const stops = ownOrder(store.state.plan);
  const from = stops.findIndex((stop) => keyOf(stop) === key);
  const to = Math.min(Math.max(from + steps, 0), stops.length - 1);
  if (from >= 0 && to !== from) store.update(editPlan('moving a stop', (plan) => shiftStop(plan, from, to), gesture));
}

/**
 * @param {Store} store
 * @param {HTMLElement} row
 * @param {number} key
 */
export function createHandle(store, row, key) {
  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    const steps = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!steps) return;
    event.preventDefault();
    shift(store, key, steps);
    row.scrollIntoView({ block: 'nearest' });
  }

  /** @param {PointerEvent} event */
  function onpointerdown(event) {
    handle.focus({ preventScroll: true }); // the list never moves a row that has the focus
    handle.setPointerCapture(event.pointerId);
    const done = new AbortController();
    let y = event.clientY;
    const step = () => follow(store, row, key, y, `rearrange ${event.timeStamp}`);
    const timer = setInterval(step, 40);
    /** @param {PointerEvent} move */
    function track(move) {
      y = move.clientY;
      step();
    }
    function release() {
      clearInterval(timer);
      done.abort();
      row.removeAttribute('data-held');
    }
    row.toggleAttribute('data-held', true);
    addEventListener('pointermove', track, { signal: done.signal });
    for (const type of ['pointerup', 'pointercancel']) addEventListener(type, release, { signal: done.signal });
  }

  const attributes = { type: 'button', class: 'icon-button handle', title: 'Drag to move', onkeydown, onpointerdown };
  const handle = h('button', attributes, icon('grip'));
  return handle;
}

/**
 * Moves the row past every row whose middle the pointer has passed.
 * @param {Store} store
 * @param {HTMLElement} row
 * @param {number} key
 * @param {number} y
 * @param {string} gesture
 */
function follow(store, row, key, y, gesture) {
  const scroller = byId('details');
  const { top, bottom } = scroller.getBoundingClientRect();
  scroller.scrollTop += (Math.max(y - bottom + EDGE, 0) - Math.max(top + EDGE - y, 0)) / 2;
  const rows = [...byId('itinerary').children];
  const above = rows.filter((other) => {
    const box = other.getBoundingClientRect();
    return other !== row && box.top + box.height / 2 < y;
  });
  shift(store, key, above.length - rows.indexOf(row), gesture);
}

// On phones the panel is a sheet under the map. Its handle is dragged to a height, or tapped for the next.

import { byId } from '../ui/dom.js';

// The heights at which it rests, as shares of the window.
const RESTS = { low: 0.38, half: 0.62, high: 0.86 };
const TAP_SLOP = 6;

export function mountSheet() {
  const [panel, handle] = [byId('panel'), byId('sheet-handle')];
  let rest = RESTS.low;
  let dragged = false;

  /** @param {number} share */
  const resize = (share) => panel.style.setProperty('--sheet', String(share));

  /** @param {number} share */
  function settle(share) {
    rest = share;
    resize(share);
    document.body.classList.toggle('sheet-high', share === RESTS.high);
    handle.ariaExpanded = String(share > RESTS.low);
    handle.ariaLabel = share === RESTS.high ? 'Show more of the map' : 'Show more of the plan';
  }

  /** @param {PointerEvent} down */
  function grab(down) {
    const height = panel.offsetHeight;
    const done = new AbortController();
    /** @param {PointerEvent} event */
    const shareAt = ({ clientY }) => Math.min((height + down.clientY - clientY) / innerHeight, RESTS.high);
    /** @param {PointerEvent} event */
    function move(event) {
      dragged ||= Math.abs(event.clientY - down.clientY) > TAP_SLOP;
      if (dragged) resize(shareAt(event));
    }
    /** @param {PointerEvent} event */
    function release(event) {
      done.abort();
      if (!dragged) return;
      // It goes on to the next rest in the direction of the drag, so that a flick is enough.
      const [rests, share] = [Object.values(RESTS), shareAt(event)];
      const up = event.clientY < down.clientY;
      settle(
        up
          ? (rests.find((r) => r >= share - 0.05 && r > rest) ?? RESTS.high)
          : (rests.findLast((r) => r <= share + 0.05 && r < rest) ?? RESTS.low),
      );
    }
    dragged = false;
    if (!handle.offsetParent) return; // a side panel
    addEventListener('pointermove', move, { signal: done.signal });
    addEventListener('pointerup', release, { signal: done.signal });
    addEventListener('pointercancel', release, { signal: done.signal });
  }

  for (const grip of [handle, byId('summary')]) grip.addEventListener('pointerdown', grab);
  handle.addEventListener('click', ({ detail }) => {
    if (!dragged || detail === 0) settle(Object.values(RESTS).find((share) => share > rest) ?? RESTS.low);
  });
  byId('settings').addEventListener('toggle', ({ target }) => {
    if (!(target instanceof HTMLDetailsElement && target.open && handle.offsetParent)) return;
    settle(Math.max(rest, RESTS.half));
    target.scrollIntoView();
  });
  settle(rest);
}

// Saves the plan after every change, and restores it on the next visit.
//
// A tab only ever overwrites a slot that it made and that no other tab has written since. So a new
// tab, which shows the latest plan, saves a copy of it at its first change. A plan that is replaced
// or cleared stays in its slot, as an earlier plan.

import { withoutRoadData } from '../roads/status.js';
import { withKeys } from '../state/plan.js';
import { setNotice } from '../ui/notices.js';
import { openEarlierPlans } from '../views/earlier-plans.js';
import { download } from './files.js';
import { listSlots, newSlot, readSlot, tidySlots, writeSlot } from './shelf.js';

/** @import { App } from '../app.js' */
/** @import { Plan } from '../state/plan.js' */

const OWN_SLOT = 'milkrun.slot';
// No browser's localStorage holds a table of more rows, and writing one out would stall the page.
const MOST_MATRIX_ROWS = 1000;

/** @type {import('../ui/notices.js').Notice} */
const ROADS_LEFT_OUT = {
  kind: 'warning',
  text: 'This browser’s storage has room for the plan, but not for its road times. Save a file to keep them.',
};

/** @type {{slot: string, text: string, savedAt: number, own: boolean} | undefined} where this tab's plan is */
let home;

/** @returns {Plan | undefined} this tab's plan, or else the latest */
export function restorePlan() {
  try {
    const own = readSlot(sessionStorage.getItem(OWN_SLOT) ?? '');
    const entry = own ?? listSlots()[0];
    if (!entry) return undefined;
    home = { ...entry, own: entry === own };
    return withKeys(entry.plan);
  } catch {
    return undefined; // storage is blocked, which the first save will say
  }
}

export const currentSlot = () => home?.slot;

const homeIsIntact = () => home !== undefined && localStorage.getItem(home.slot) === home.text;

/**
 * @param {Plan} plan
 * @param {boolean} changed false if the plan only needs a new home
 */
function save(plan, changed) {
  if (plan.matrix && plan.features.length > MOST_MATRIX_ROWS) throw new DOMException('', 'QuotaExceededError');
  const slot = home?.own && homeIsIntact() ? home.slot : newSlot();
  const [moved, savedAt] = [slot !== home?.slot, changed || !home ? Date.now() : home.savedAt];
  home = { slot, savedAt, text: writeSlot(slot, JSON.stringify(plan), savedAt), own: true };
  sessionStorage.setItem(OWN_SLOT, slot);
  if (moved && changed) tidySlots(slot);
}

/** @param {unknown} error */
const isFull = (error) => error instanceof DOMException && error.name === 'QuotaExceededError';

/**
 * Road times can be fetched again, so they give way when there is no room.
 * @type {(plan: Plan, changed: boolean) => boolean} whether all was saved
 */
function saveWhatFits(plan, changed) {
  try {
    save(plan, changed);
    return true;
  } catch (error) {
    if (!isFull(error) || plan.matrix?.source !== 'roads') throw error;
    save(withoutRoadData(plan), changed);
    return false;
  }
}

/** @param {App} app */
export function mountAutosave(app) {
  const { store } = app;
  let { generation } = store.state;

  /** @param {boolean} changed */
  function trySave(changed) {
    try {
      setNotice('storage', saveWhatFits(store.state.plan, changed) ? null : ROADS_LEFT_OUT);
    } catch (error) {
      reportFailure(app, error, () => trySave(true));
    }
  }

  store.watch(
    (state) => [state.plan, state.dragging],
    (state) => {
      if (state.generation !== generation) [generation, home] = [state.generation, undefined];
      // Until the first edit only results change, and those are found again at every visit.
      if (!state.dragging && state.past.length + state.future.length > 0) trySave(true);
    },
  );
  window.addEventListener('storage', ({ key }) => {
    if (key === home?.slot && !homeIsIntact()) trySave(false);
  });
}

/**
 * @param {App} app
 * @param {unknown} error
 * @param {() => void} retry
 */
function reportFailure(app, error, retry) {
  const full = isFull(error);
  const cause = full ? 'This browser’s storage is full' : 'This browser blocks storage';
  const actions = [{ label: 'Save a file', run: () => download(app, 'geojson') }];
  if (full) actions.push({ label: 'Make room', run: () => openEarlierPlans(app, currentSlot()).then(retry) });
  setNotice('storage', {
    kind: 'error',
    text: `${cause}, so the plan is not being saved. It will be lost when you reload or close the page.`,
    actions,
  });
}

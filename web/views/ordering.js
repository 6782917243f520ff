// The choice between the shortest order and the user's own, and what the difference is worth.

import { distance, duration } from '../format.js';
import { keepOrder, reverseDirection } from '../state/order.js';
import { places, settingsOf } from '../state/plan.js';
import { editPlan } from '../state/updates.js';
import { totalsOf } from '../state/visits.js';
import { button } from '../ui/controls.js';
import { byId, fill, h } from '../ui/dom.js';

/** @import { State } from '../state/updates.js' */

// A difference in driving minutes below this is rounding.
const SAME = 0.005;

/** @param {import('../app.js').App} app */
export function mountOrdering({ store }) {
  const element = byId('ordering');
  /** @param {boolean} keep */
  const choose = (keep) => () => {
    if (keep === Boolean(settingsOf(store.state.plan).keep_order)) return;
    store.update(editPlan('changing the order', (plan) => keepOrder(plan, keep)));
  };
  const [shortest, own] = [button('Shortest', choose(false)), button('Keep my order', choose(true))];
  const turn = () => store.update(editPlan('reversing', reverseDirection));
  const reverse = button('Reverse', turn, { icon: 'reverse', kind: 'quiet', title: 'Drive the other way round' });
  const comparison = h('p', { class: 'comparison' });
  const modes = h('div', { class: 'segmented', role: 'group', 'aria-label': 'Order of the stops' }, shortest, own);
  fill(element, h('div', { class: 'row' }, modes, reverse), comparison);

  store.watch(
    (state) => [state.plan, state.fresh, state.failure, state.prefs.units],
    (state) => {
      const settings = settingsOf(state.plan);
      element.hidden = places(state.plan).length < 3 && !settings.keep_order && !settings.reverse;
      shortest.ariaPressed = String(!settings.keep_order);
      own.ariaPressed = String(Boolean(settings.keep_order));
      reverse.ariaPressed = String(Boolean(settings.reverse));
      if (state.fresh || state.failure) fill(comparison, ...(state.fresh ? compare(state) : []));
    },
  );
}

/** @param {State} state */
function compare({ plan, prefs }) {
  const { distance_km, driving_min, entered_km, entered_min, shortest_km, shortest_min } = totalsOf(plan);
  const { keep_order, reverse } = settingsOf(plan);
  /** @type {(km: number, minutes: number, of: number, tone: string) => HTMLElement} */
  const amount = (km, minutes, of, tone) => {
    const share = of > 0 && minutes / of >= 0.005 ? ` (${Math.round((100 * minutes) / of)}%)` : '';
    return h(
      'strong',
      { class: tone },
      `${km > 0 ? `${distance(km, prefs.units)}, ` : ''}${duration(minutes)}${share}`,
    );
  };

  if (keep_order || (reverse && driving_min - shortest_min > SAME)) {
    const [subject, extra] = [keep_order ? 'Your order' : 'This direction', driving_min - shortest_min];
    if (Math.abs(extra) <= SAME) return [`${subject} is as short as the best found.`];
    if (!(extra > 0)) return [];
    return [`${subject} costs `, amount(distance_km - shortest_km, extra, shortest_min, 'cost'), ' over the shortest.'];
  }
  const saved = entered_min - driving_min;
  if (Math.abs(saved) <= SAME) return ['As short as the order you entered.'];
  if (saved > 0) return ['Saves ', amount(entered_km - distance_km, saved, entered_min, 'gain'), ' on your order.'];
  return saved < 0 ? [`${duration(-saved)} more driving than the order you entered.`] : [];
}

// The settings: first the plan's, then this browser's.

import { clock, unitKm } from '../format.js';
import { isTileUrl } from '../map/base.js';
import { NAVIGATORS } from '../navigation.js';
import { finishOf, setFinish } from '../state/order.js';
import { endOf, nameOf, setSettings, settingsOf } from '../state/plan.js';
import { DEFAULT_PREFS, editPlan, setPrefs, solveAgain } from '../state/updates.js';
import { byId, fill, h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { choiceField, numberField, textField, timeField, wide } from './fields.js';

/** @import { App, Store } from '../app.js' */
/** @import { State, Update } from '../state/updates.js' */

// What the plan format takes an absent setting to be.
const ABSENT = { start: '08:00', speed_kmh: 60, detour: 1.25, default_service_min: 0 };
/** @type {Record<string, string>} */
const ROADS = { car: 'by car', bicycle: 'by bicycle', foot: 'on foot' };

/** @param {App} app */
export function mountSettings({ store, slots }) {
  const digest = h('span', { class: 'digest' });
  fill(
    byId('settings'),
    h('summary', {}, icon('settings'), h('b', {}, 'Settings'), digest, icon('chevron')),
    h('div', { class: 'stack' }, h('div', { class: 'fields' }, ...planFields(store)), slots.travel),
    h(
      'details',
      { class: 'advanced' },
      h('summary', {}, h('b', {}, 'Advanced'), icon('chevron')),
      h('div', { class: 'stack' }, h('div', { class: 'fields' }, ...advancedFields(store)), slots.advanced),
    ),
  );
  store.watch(
    (state) => [digestOf(state)],
    (state) => fill(digest, digestOf(state)),
  );
}

/** @param {State} state */
function speedOf({ plan, prefs }) {
  return Number(((settingsOf(plan).speed_kmh ?? ABSENT.speed_kmh) / unitKm(prefs.units)).toFixed(2));
}

/** @param {State} state */
const speedUnit = ({ prefs }) => (prefs.units === 'mi' ? 'mph' : 'km/h');

/** @param {State} state */
function digestOf(state) {
  const { start = ABSENT.start, road_profile } = settingsOf(state.plan);
  const speed = `${Math.round(speedOf(state) * 10) / 10} ${speedUnit(state)}`;
  const travel = ROADS[road_profile] ?? (state.plan.matrix ? 'own distances' : `straight lines, ${speed}`);
  return `${clock(start)}, ${travel}`;
}

/** @param {string} name of one of the depot's properties */
function planSetting(name) {
  return {
    /** @param {State} state */
    read: ({ plan }) => settingsOf(plan)[name] ?? /** @type {Record<string, any>} */ (ABSENT)[name],
    /** @type {(value: unknown, gesture?: string) => Update} */
    write: (value, gesture) => editPlan('changing a setting', (plan) => setSettings(plan, { [name]: value }), gesture),
  };
}

/**
 * @param {keyof typeof DEFAULT_PREFS} name
 * @param {Update} [after]
 */
function preference(name, after = (state) => state) {
  return {
    /** @param {State} state */
    read: ({ prefs }) => prefs[name],
    /** @type {(value: unknown) => Update} */
    write: (value) => (state) => after(setPrefs({ [name]: value ?? DEFAULT_PREFS[name] })(state)),
  };
}

/** @param {Store} store */
function planFields(store) {
  const speed = speedField(store);
  const detour = numberField(store, { label: 'Detour factor', min: 1, max: 10, ...planSetting('detour') });
  store.watch(
    (state) => [state.plan.matrix, settingsOf(state.plan).road_profile],
    ({ plan }) => {
      // Roads and a plan's own table bring their distances, and perhaps their times.
      const onRoads = Boolean(settingsOf(plan).road_profile);
      speed.hidden = onRoads || Boolean(plan.matrix?.duration_min);
      detour.hidden = onRoads || Boolean(plan.matrix);
    },
  );
  return [
    timeField(store, { label: 'Start time', ...planSetting('start') }),
    finishField(store),
    speed,
    detour,
    numberField(store, { label: 'Default service (min)', min: 0, max: 1440, ...planSetting('default_service_min') }),
    numberField(store, { label: 'Time limit (s)', min: 0.1, max: 86400, ...preference('timeLimitS', solveAgain) }),
    choiceField(store, {
      label: 'Units',
      options: Object.entries({ km: 'Kilometres', mi: 'Miles' }),
      ...preference('units'),
    }),
    choiceField(store, {
      label: 'Navigation app',
      options: Object.entries(NAVIGATORS).map(([id, { name }]) => [id, name]),
      ...preference('navigator'),
    }),
  ];
}

/** @param {Store} store */
function speedField(store) {
  const element = numberField(store, {
    label: 'Speed',
    min: 1,
    max: 1000,
    read: speedOf,
    write: (speed, gesture) => (state) =>
      planSetting('speed_kmh').write(speed && speed * unitKm(state.prefs.units), gesture)(state),
  });
  store.watch(
    (state) => [state.prefs.units],
    (state) => element.querySelector('label')?.replaceChildren(`Speed (${speedUnit(state)})`),
  );
  return element;
}

/** @param {Store} store */
function finishField(store) {
  const element = choiceField(store, {
    label: 'Finish',
    options: [
      ['depot', 'At the depot'],
      ['last', 'At the last stop'],
      ['end', ''],
    ],
    read: ({ plan }) => finishOf(plan),
    write: (finish) => editPlan('changing the finish', (plan) => setFinish(plan, finish)),
  });
  const option = element.querySelectorAll('option')[2];
  store.watch(
    (state) => [endOf(state.plan)],
    ({ plan }) => {
      const end = endOf(plan);
      option.disabled = !end;
      option.text = end ? `At ${nameOf(end)}` : 'Elsewhere: choose it on a stop';
    },
  );
  return element;
}

/** @param {Store} store */
function advancedFields(store) {
  const methods = { cut: 'Branch-and-cut', paper: 'The paper’s model' };
  const themes = { auto: 'As the system', light: 'Light', dark: 'Dark' };
  return [
    choiceField(store, { label: 'Method', options: Object.entries(methods), ...preference('method', solveAgain) }),
    choiceField(store, { label: 'Theme', options: Object.entries(themes), ...preference('theme') }),
    wide(
      textField(store, h('input', { type: 'text', inputmode: 'url', spellcheck: 'false', autocapitalize: 'off' }), {
        label: 'Tile URL',
        hint: 'Leave it empty for the built-in map, which asks no server.',
        read: ({ prefs }) => prefs.tileUrl,
        write: (url) => setPrefs({ tileUrl: url ?? '' }),
        check: (url) => (url === '' || isTileUrl(url) ? '' : 'Enter an address with {z}, {x} and {y} in it.'),
        whenFinished: true,
      }),
    ),
  ];
}

// The editor's fields, each bound to whichever place is selected.

import { coordinates } from '../format.js';
import { setTurn, turnOf } from '../state/order.js';
import { placeOf, setProperties } from '../state/plan.js';
import { annotate, editPlan } from '../state/updates.js';
import { field } from '../ui/controls.js';
import { h } from '../ui/dom.js';
import { messageOf } from '../ui/toast.js';
import { moveStop } from './actions.js';
import { choiceField, numberField, setProblem, textField, timeField, wide } from './fields.js';

/** @import { App } from '../app.js' */
/** @import { State, Update } from '../state/updates.js' */

const TURNS = /** @type {const} */ ([
  ['any', 'Anywhere'],
  ['first', 'Pinned first'],
  ['last', 'Pinned last'],
  ['end', 'End of the route'],
]);

/** @param {State} state */
const selectedPlace = ({ plan, selected }) => placeOf(plan, selected);

/** @param {App} app */
export function createPlaceFields(app) {
  const { store } = app;
  /** @param {string} name */
  const property = (name) => ({
    /** @param {State} state */
    read: (state) => selectedPlace(state)?.properties[name] ?? undefined,
    /** @type {(value: unknown, gesture?: string) => Update} */
    write: (value, gesture) => (state) =>
      editPlan(
        'editing a place',
        (plan) => setProperties(plan, state.selected ?? 0, { [name]: value }),
        gesture,
      )(state),
  });
  /** @param {'name' | 'notes'} name */
  const text = (name) => ({
    /** @param {State} state */
    read: (state) => property(name).read(state)?.toString(),
    /** @type {(value: string | undefined, gesture?: string) => Update} */
    write: (value, gesture) => (state) => annotate(state.selected ?? 0, { [name]: value }, gesture)(state),
  });
  return {
    name: wide(
      textField(store, h('input', { type: 'text', dir: 'auto', autocomplete: 'off' }), {
        label: 'Name',
        ...text('name'),
      }),
    ),
    service: numberField(store, { label: 'Service time (min)', min: 0, max: 1440, ...property('service_min') }),
    turn: choiceField(store, {
      label: 'Place in the tour',
      options: TURNS,
      read: (state) => {
        const place = selectedPlace(state);
        return place ? turnOf(place) : 'any';
      },
      write: (turn) => (state) => editPlan('pinning', (plan) => setTurn(plan, state.selected ?? 0, turn))(state),
    }),
    opens: timeField(store, { label: 'Opens', ...property('opens') }),
    closes: timeField(store, { label: 'Closes', ...property('closes') }),
    notes: wide(textField(store, h('textarea', { rows: 2, dir: 'auto' }), { label: 'Notes', ...text('notes') })),
    position: wide(positionField(app)),
  };
}

/** @param {App} app */
function positionField(app) {
  const { store } = app;
  const input = h('input', { type: 'text', autocomplete: 'off', spellcheck: 'false' });
  /** @param {State} state */
  const read = (state) => selectedPlace(state)?.geometry.coordinates;
  input.addEventListener('input', () => input.removeAttribute('data-undoable'));
  input.addEventListener('change', async () => {
    const { selected, generation } = store.state;
    try {
      const position = await app.readPosition(input.value);
      if (selected !== null && generation === store.state.generation) moveStop(store, selected, position);
    } catch (error) {
      setProblem(input, messageOf(error));
    }
  });
  const element = field('Coordinates (latitude, longitude)', input);
  store.watch(
    (state) => [read(state)],
    (state) => {
      input.value = coordinates(read(state) ?? [0, 0]);
      input.dataset.undoable = '';
      setProblem(input, '');
    },
  );
  return element;
}

// Form fields that are bound to the store. They apply each keystroke that leaves a valid value, and
// one visit to a field is one step to undo. What the user is typing is never overwritten.

import { clock, minutesOf } from '../format.js';
import { endGesture } from '../state/updates.js';
import { choice, field } from '../ui/controls.js';
import { h } from '../ui/dom.js';

/** @import { Store } from '../app.js' */
/** @import { State, Update } from '../state/updates.js' */

/**
 * @template T
 * @typedef {object} Binding
 * @property {string} label
 * @property {string} [hint]
 * @property {(state: State) => T | undefined} read
 * @property {(value: T | undefined, gesture?: string) => Update} write undefined when the field is emptied
 */

/**
 * Shows or clears what is wrong with a field's value.
 * @param {HTMLElement} control
 * @param {string} problem
 */
export function setProblem(control, problem) {
  const id = `${control.id}-problem`;
  document.getElementById(id)?.remove();
  control.ariaInvalid = problem ? 'true' : null;
  if (problem) control.after(h('p', { class: 'problem', id, role: 'alert' }, problem));
}

/**
 * @param {Store} store
 * @param {HTMLInputElement | HTMLTextAreaElement} control
 * @param {Binding<string> & {check?: (text: string) => string, whenFinished?: boolean}} binding
 *   `check` says what is wrong with a text; `whenFinished` waits until the user leaves the field
 */
export function textField(store, control, { label, hint, read, write, check = () => '', whenFinished }) {
  let typing = false;
  /** @param {boolean} finished */
  function apply(finished) {
    const text = control.value.trim();
    const problem = check(text);
    if (finished || !problem) setProblem(control, problem);
    if (problem || text === (read(store.state) ?? '')) return;
    typing = true;
    store.update(write(text || undefined, control.id));
    typing = false;
  }
  control.addEventListener('input', () => whenFinished || apply(false));
  control.addEventListener('change', () => apply(true));
  control.addEventListener('blur', () => {
    if (!control.ariaInvalid) control.value = read(store.state) ?? '';
    // The blur may come from hiding the field, in the middle of another update.
    queueMicrotask(() => store.state.gesture === control.id && store.update(endGesture));
  });
  control.toggleAttribute('data-undoable', !whenFinished);
  const element = field(label, control, hint);
  store.watch(
    (state) => [read(state), state.selected, state.generation],
    (state) => {
      if (typing) return;
      control.value = read(state) ?? '';
      setProblem(control, '');
    },
  );
  return element;
}

/**
 * @param {Store} store
 * @param {Binding<number> & {min: number, max: number, placeholder?: string}} binding
 */
export function numberField(store, { min, max, placeholder, read, write, ...rest }) {
  const input = h('input', { type: 'number', inputmode: 'decimal', step: 'any', min, max, placeholder });
  return textField(store, input, {
    ...rest,
    read: (state) => read(state)?.toString(),
    write: (text, gesture) => write(text === undefined ? undefined : Number(text), gesture),
    check: () => (input.validity.valid ? '' : `Enter a number from ${min} to ${max}.`),
  });
}

/**
 * @param {Store} store
 * @param {Binding<string>} binding
 */
export function timeField(store, { read, ...rest }) {
  const input = h('input', { type: 'time' });
  // A browser's time field ends at 23:59, but a plan may say 25:30. This watcher must run before the value is set.
  store.watch(
    (state) => [read(state), state.selected],
    (state) => {
      const type = minutesOf(read(state) ?? '0:00') >= 1440 ? 'text' : 'time';
      if (input.type !== type && document.activeElement !== input) input.type = type;
    },
  );
  return textField(store, input, {
    ...rest,
    read: (state) => read(state) && clock(read(state) ?? ''),
    check: (text) => (!input.validity.badInput && /^(\d\d?:[0-5]\d)?$/.test(text) ? '' : 'Enter a time such as 08:30.'),
  });
}

/**
 * @template {string} V
 * @param {Store} store
 * @param {{label: string, hint?: string, options: ReadonlyArray<readonly [V, string]>, read: (state: State) => V, write: (value: V) => Update}} binding
 */
export function choiceField(store, { label, hint, options, read, write }) {
  const select = choice(options, read(store.state), (value) => store.update(write(value)));
  store.watch(
    (state) => [read(state)],
    (state) => {
      select.value = read(state);
    },
  );
  return field(label, select, hint);
}

/**
 * Makes a field take a whole row.
 * @param {HTMLElement} element
 */
export function wide(element) {
  element.classList.add('wide');
  return element;
}

// The page's buttons and form fields.

import { h } from './dom.js';
import { icon } from './icons.js';

/** @import { IconName } from './icons.js' */

/**
 * @param {string} label
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {{icon?: IconName, kind?: 'primary' | 'quiet' | 'danger', id?: string, title?: string}} [options]
 */
export function button(label, onclick, { icon: name, kind, id, title } = {}) {
  const attributes = { type: 'button', class: `button ${kind ?? ''}`, id, title, onclick };
  return h('button', attributes, name && icon(name), h('span', {}, label));
}

/**
 * @param {IconName} name
 * @param {string} label for screen readers and the tooltip
 * @param {(event: MouseEvent) => unknown} onclick
 */
export function iconButton(name, label, onclick) {
  return h('button', { type: 'button', class: 'icon-button', 'aria-label': label, title: label, onclick }, icon(name));
}

/**
 * A link to another site, which opens beside the plan.
 * @param {string} label
 * @param {string} href
 */
export function linkButton(label, href) {
  return h('a', { class: 'button', href, target: '_blank', rel: 'noopener' }, label);
}

let fieldCount = 0;

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {string} [hint]
 */
export function field(label, control, hint) {
  control.id ||= `field-${++fieldCount}`;
  const note = hint ? h('p', { class: 'hint', id: `${control.id}-hint` }, hint) : null;
  if (note) control.setAttribute('aria-describedby', note.id);
  return h('div', { class: 'field' }, h('label', { for: control.id }, label), control, note);
}

/**
 * @template {string} V
 * @param {ReadonlyArray<readonly [V, string]>} options pairs of value and label
 * @param {V} value
 * @param {(value: V) => unknown} onchange
 */
export function choice(options, value, onchange) {
  const select = h('select', {}, ...options.map(([option, label]) => h('option', { value: option }, label)));
  select.value = value;
  select.addEventListener('change', () => onchange(/** @type {V} */ (select.value)));
  return select;
}

// A button that opens a list of other buttons. The browser closes it on Escape and on a click elsewhere.

import { h } from './dom.js';
import { icon } from './icons.js';

const MARGIN = 8;

/**
 * @param {string} label
 * @param {HTMLElement[]} items
 * @returns {HTMLElement[]} the button and its list
 */
export function createMenu(label, items) {
  const menu = h('div', { id: 'menu', class: 'menu', popover: true }, ...items);
  const attributes = {
    type: 'button',
    class: 'icon-button',
    popovertarget: menu.id,
    'aria-label': label,
    title: label,
  };
  const opener = h('button', attributes, icon('more'));

  menu.addEventListener('beforetoggle', () => {
    const { top, bottom, right } = opener.getBoundingClientRect();
    const below = top < innerHeight / 2;
    menu.style.right = `${Math.max(innerWidth - right, MARGIN)}px`;
    menu.style.top = below ? `${bottom + 4}px` : 'auto';
    menu.style.bottom = below ? 'auto' : `${innerHeight - top + 4}px`;
    menu.style.maxHeight = `${(below ? innerHeight - bottom : top) - 2 * MARGIN}px`;
  });
  // It closes ahead of the item's own handler, so that a dialog opened there returns the focus to the button.
  menu.addEventListener('click', () => menu.hidePopover(), { capture: true });
  opener.addEventListener('keydown', (event) => moveFocus(menu, event));
  menu.addEventListener('keydown', (event) => moveFocus(menu, event));
  return [opener, menu];
}

/** @type {(menu: HTMLElement, event: KeyboardEvent) => void} */
function moveFocus(menu, event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const buttons = [...menu.querySelectorAll('button')].filter(({ disabled }) => !disabled);
  const at = buttons.findIndex((item) => item.matches(':focus'));
  buttons.at(at < 0 ? Math.min(step, 0) : (at + step) % buttons.length)?.focus();
}

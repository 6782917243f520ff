// Modal dialogs. The browser traps the focus, closes on Escape and gives the focus back.

import { iconButton } from './controls.js';
import { h } from './dom.js';

/**
 * @param {{title: string, body: Node | Node[], actions?: HTMLElement[], wide?: boolean}} content
 * @returns {{close: () => void, closed: Promise<void>}}
 */
export function openDialog({ title, body, actions = [], wide = false }) {
  /** @type {() => void} */
  const close = () => dialog.close();
  const dialog = h(
    'dialog',
    { class: wide ? 'dialog wide' : 'dialog', 'aria-label': title },
    h('div', { class: 'dialog-head' }, h('h2', {}, title), iconButton('close', 'Close', close)),
    h('div', { class: 'dialog-body stack' }, ...[body].flat()),
    actions.length > 0 && h('div', { class: 'dialog-actions' }, ...actions),
  );
  const closed = new Promise((resolve) => dialog.addEventListener('close', resolve)).then(() => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return { close, closed };
}

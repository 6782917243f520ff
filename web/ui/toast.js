// One passing message at the foot of the map. An error stays until it is dismissed or replaced.

import { button, iconButton } from './controls.js';
import { byId, fill, h } from './dom.js';

const SHOWN_MS = 7000;
const PATIENCE_MS = 600;
let timer = 0;

export function dismissToast() {
  clearTimeout(timer);
  fill(byId('toasts'));
}

/**
 * @param {string} text
 * @param {{kind?: 'info' | 'error', action?: {label: string, run: () => unknown}}} [options]
 * @returns {() => void} takes this message down
 */
export function toast(text, { kind = 'info', action } = {}) {
  dismissToast();
  const act = () => {
    dismissToast();
    action?.run();
  };
  const element = byId('toasts').appendChild(
    h(
      'div',
      { class: `toast ${kind}`, role: kind === 'error' ? 'alert' : null },
      h('p', {}, text),
      action && button(action.label, act, { kind: 'quiet' }),
      iconButton('close', 'Dismiss', dismissToast),
    ),
  );
  if (kind !== 'error') timer = window.setTimeout(dismissToast, SHOWN_MS);
  return () => element.remove();
}

/**
 * Says what is going on, if it takes long enough to wonder and no dialog has taken over.
 * @template T
 * @param {string} text
 * @param {Promise<T>} work
 */
export function whileWaiting(text, work) {
  /** @type {(() => void) | undefined} */
  let withdraw;
  const patience = setTimeout(() => {
    if (!document.querySelector('dialog[open]')) withdraw = toast(text);
  }, PATIENCE_MS);
  return work.finally(() => {
    clearTimeout(patience);
    withdraw?.();
  });
}

/**
 * An error's message as a sentence.
 * @param {unknown} error
 */
export function messageOf(error) {
  const text = error instanceof Error ? error.message : String(error);
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? '' : '.');
}

/** @param {unknown} error */
export function showError(error) {
  toast(messageOf(error), { kind: 'error' });
}

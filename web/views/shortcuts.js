// Keys that work anywhere on the page.

import { redo, undo } from '../state/updates.js';
import { byId, takesText } from '../ui/dom.js';
import { removeStop } from './actions.js';
import { closeEditor } from './editor.js';

/** @import { Store } from '../app.js' */

/** @param {import('../app.js').App} app */
export function mountShortcuts({ store }) {
  document.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.isComposing || document.querySelector('dialog[open], :popover-open')) return;
    const action = event.ctrlKey || event.metaKey ? historyKey(store, event) : plainKey(store, event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}

/** @type {(store: Store, event: KeyboardEvent) => (() => unknown) | undefined} */
function historyKey(store, { key, shiftKey, altKey, target }) {
  // Text that is not in the plan yet is the browser's to undo.
  const draft = /** @type {HTMLInputElement} */ (target);
  if (altKey || (takesText(target) && draft.value !== '' && !('undoable' in draft.dataset))) return undefined;
  const update = { z: shiftKey ? redo : undo, y: redo }[key.toLowerCase()];
  return update && (() => store.update(update));
}

/** @type {(store: Store, event: KeyboardEvent) => (() => unknown) | undefined} */
function plainKey(store, { key, target }) {
  const { selected } = store.state;
  if (key === 'Escape' && selected !== null) return () => closeEditor(store);
  if (takesText(target) || target instanceof HTMLSelectElement) return undefined;
  if (key === '/') return () => byId('search').querySelector('input')?.focus();

  const row = target instanceof Element ? target.closest('.visit') : null;
  const neighbour = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[key];
  if (neighbour) return () => neighbour.querySelector('button')?.focus();

  const doomed = row ? Number(row.getAttribute('data-key')) : selected;
  if ((key !== 'Delete' && key !== 'Backspace') || doomed === null) return undefined;
  return () => closeEditor(store, () => removeStop(store, doomed), row);
}

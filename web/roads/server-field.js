// A field for the address of a server. Nothing is sent to an address that is half typed.

import { h } from '../ui/dom.js';
import { textField } from '../views/fields.js';

/**
 * @param {import('../app.js').Store} store
 * @param {import('../views/fields.js').Binding<string>} binding an emptied field writes undefined
 */
export function serverField(store, binding) {
  const input = h('input', { type: 'text', inputmode: 'url', spellcheck: 'false', autocapitalize: 'off' });
  const isAddress = (/** @type {string} */ text) => /^https?:\/\/[^/]/i.test(text) && URL.canParse(text);
  return textField(store, input, {
    ...binding,
    check: (text) => (text === '' || isAddress(text) ? '' : 'Enter an address that starts with http:// or https://.'),
    whenFinished: true,
  });
}

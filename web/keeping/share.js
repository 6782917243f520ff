// Share links. The plan travels in the fragment, which browsers send to no server.

import { currentPlan } from '../solving/runner.js';
import { field } from '../ui/controls.js';
import { openDialog } from '../ui/dialog.js';
import { h } from '../ui/dom.js';
import { messageOf, toast, whileWaiting } from '../ui/toast.js';

/** @import { App } from '../app.js' */

// Mail and chat programs start to cut links at about this length.
const LONG_LINK = 8000;

/** @param {App} app */
export function mountLinks(app) {
  async function openLink() {
    const { hash } = location;
    if (hash.length < 2) return;
    const operations = await app.operations();
    try {
      const { plan, warnings } = await operations.unpack(hash.slice(1));
      app.openPlan(plan, { warnings, label: 'the shared plan' });
    } finally {
      // From here on autosave has the plan; a reload must not open the link over later edits.
      if (location.hash === hash) history.replaceState(null, '', location.pathname + location.search);
    }
  }
  const tryLink = () =>
    whileWaiting('Opening the link…', openLink()).catch((error) =>
      toast(`Could not open the link. ${messageOf(error)}`, { kind: 'error' }),
    );
  addEventListener('hashchange', tryLink);
  tryLink();
}

/** @param {App} app */
export async function copyLink(app) {
  try {
    const [plan, operations] = await Promise.all([currentPlan(app.store), app.operations()]);
    await copy(new URL(`#${await operations.pack(plan)}`, location.href).href);
  } catch (error) {
    toast(`Could not make a link. ${messageOf(error)}`, { kind: 'error' });
  }
}

/** @param {string} link */
async function copy(link) {
  const note =
    link.length > LONG_LINK
      ? 'It is long, and some apps cut long links short: a saved file is safer.'
      : 'It holds the whole plan, so anyone who has it sees your stops.';
  try {
    await navigator.clipboard.writeText(link);
    toast(`Link copied. ${note}`);
  } catch {
    const box = h('input', { type: 'text', readonly: true, value: link });
    openDialog({ title: 'Share this plan', body: field('Copy this link', box, note) });
    box.focus();
    box.select();
  }
}

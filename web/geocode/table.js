// Finds the places of a table that has addresses and no coordinates: asks first,
// looks them up with progress, and has the user check the result.

import { button } from '../ui/controls.js';
import { openDialog } from '../ui/dialog.js';
import { fill, h } from '../ui/dom.js';
import { isPublic, lookUp } from './lookup.js';
import { searchUrl } from './photon.js';
import { review } from './review.js';
import { photonServer } from './settings.js';

/** @import { App } from '../app.js' */
/** @import { Match } from './photon.js' */
/** @typedef {{label: string, address: string}} Row */

/**
 * @param {Row[]} rows
 * @param {App} app
 * @returns {Promise<({lat: number, lon: number} | null)[] | null>} a place for each row that has one, or null if cancelled
 */
export async function geocodeRows(rows, app) {
  const server = photonServer(app.store.state.prefs);
  const found = await gather(server, rows);
  const chosen = found && (await review(server, rows, found));
  return chosen?.map((match) => (match ? { lon: match.position[0], lat: match.position[1] } : null)) ?? null;
}

/**
 * @param {string} server
 * @param {number} count
 */
function consentText(server, count) {
  const what = count === 1 ? 'The address' : `The ${count} addresses`;
  const pace = isPublic(server) ? ' It is a free public service, asked once a second.' : '';
  return `${what}, and nothing else from the table, will be sent to ${searchUrl(server).host}, which may log them.${pace}`;
}

/**
 * @param {string} server
 * @param {Row[]} rows
 * @returns {Promise<Match[][] | null>} the matches of the rows that were looked up, or null if cancelled
 */
async function gather(server, rows) {
  /** @type {Match[][]} */
  const found = [];
  const bar = h('progress', { max: rows.length, value: 0, hidden: true, 'aria-label': 'Addresses looked up' });
  const status = h('p', { role: 'status' });
  /** @type {AbortController | null} */
  let running = null;
  let finished = false;

  function finish() {
    finished = true;
    dialog.close();
  }
  /** @param {string} [fault] */
  function draw(fault) {
    bar.hidden = false;
    bar.value = found.length;
    status.className = fault ? 'notice error' : '';
    status.textContent = `${fault ?? ''} ${found.length} of ${rows.length} looked up.`.trim();
    fill(toggle, running ? 'Pause' : 'Resume');
    early.hidden = Boolean(running) || found.length === 0;
  }
  async function run() {
    running = new AbortController();
    const { signal } = running;
    try {
      while (found.length < rows.length) {
        draw();
        found.push(await lookUp(server, rows[found.length].address, signal));
      }
      if (!signal.aborted) finish();
      else signal.throwIfAborted();
    } catch (error) {
      running = null;
      draw(signal.aborted ? undefined : /** @type {Error} */ (error).message);
    }
  }

  const toggle = button('Find addresses', () => (running ? running.abort() : run()), { kind: 'primary' });
  const early = button('Check those found', finish);
  early.hidden = true;
  const dialog = openDialog({
    title: 'Find addresses',
    body: [
      h('p', {}, consentText(server, rows.length)),
      h(
        'p',
        { class: 'hint' },
        'Answers are kept in this browser, so you can stop and go on later. You check the matches before any is placed. Search by Photon, data © OpenStreetMap contributors.',
      ),
      bar,
      status,
    ],
    actions: [button('Cancel', () => dialog.close()), early, toggle],
  });
  await dialog.closed.finally(() => running?.abort());
  return finished ? found : null;
}

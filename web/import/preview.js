// The dialog that shows what was read from a file, and lets the user correct it before it is opened.

import { geocodeRows } from '../geocode/table.js';
import { places } from '../state/plan.js';
import { button } from '../ui/controls.js';
import { openDialog } from '../ui/dialog.js';
import { fill, h } from '../ui/dom.js';
import { messageOf } from '../ui/toast.js';
import { cellsTable } from './cells.js';
import { optionFields } from './options.js';

/** @import { App } from '../app.js' */
/** @import { Options, Reading } from './reader.js' */

/** @type {(count: number, one: string, many?: string) => string} */
const counted = (count, one, many = `${one}s`) => `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

/**
 * Resolves when the dialog has closed.
 * @param {object} job
 * @param {App} job.app
 * @param {string} job.label names the file
 * @param {Reading} job.reading
 * @param {(options: Options) => Promise<Reading>} job.read
 * @param {boolean} job.occupied there is a plan to add to
 * @param {(reading: Reading, add: boolean) => Promise<void>} job.accept
 */
export function previewFile({ app, label, reading, read, occupied, accept }) {
  /** @type {Options} */
  let options = {};
  /** @type {Promise<unknown>} the last reading that was asked for */
  let pending = Promise.resolve();

  /**
   * Runs a step after those before it, so that what is opened is what the last correction gave.
   * @param {() => Promise<unknown>} step
   */
  function queue(step) {
    pending = pending.then(step).catch((error) => draw(messageOf(error)));
  }

  /** @param {Options} changes */
  function correct(changes) {
    const wanted = { ...options, ...changes };
    options = wanted;
    queue(async () => {
      if (options !== wanted) return;
      reading = await read(wanted);
      draw();
    });
  }

  async function findAddresses() {
    const rows = reading.unplaced ?? [];
    const found = await geocodeRows(rows, app);
    if (!found) return;
    const placed = found.flatMap((place, i) => (place ? [[rows[i].index, [place.lon, place.lat]]] : []));
    correct({ positions: { ...options.positions, ...Object.fromEntries(placed) } });
  }

  /** @param {boolean} add */
  async function finish(add) {
    const final = add ? await read({ ...options, add }) : reading;
    if (!final.plan) throw new Error(final.error);
    if (!open) return;
    await accept(final, add);
    dialog.close();
  }

  /** @param {string} [failure] */
  function draw(failure) {
    const focused = document.activeElement?.id;
    fill(findings, ...describe(reading, failure));
    fill(fields, ...optionFields(reading, options, correct));
    fill(cells, cellsTable(reading, correct));
    find.hidden = !reading.unplaced;
    find.classList.toggle('primary', !reading.plan);
    find.textContent = `Find ${counted(reading.unplaced?.length ?? 0, 'address', 'addresses')}…`;
    add.disabled = replace.disabled = !reading.plan;
    if (focused) document.getElementById(focused)?.focus();
  }

  const findings = h('div', { class: 'stack import-findings', role: 'status' });
  const fields = h('div', { class: 'import-options' });
  const cells = h('div', {
    class: 'table-scroll import-cells',
    tabindex: 0,
    role: 'region',
    'aria-label': 'First rows',
  });
  const find = button('', () => queue(findAddresses), { id: 'import-find' });
  const add = button('Add to plan', () => queue(() => finish(true)), { id: 'import-add' });
  const replace = button(occupied ? 'Replace plan' : 'Open', () => queue(() => finish(false)), {
    kind: 'primary',
    id: 'import-open',
  });
  add.hidden = !occupied;
  draw();

  let open = true;
  const cancel = button('Cancel', () => dialog.close(), { kind: 'quiet' });
  const body = [findings, cells, fields];
  const dialog = openDialog({ title: `Import ${label}`, body, actions: [cancel, find, add, replace], wide: true });
  [replace, find].find((action) => !action.disabled && !action.hidden)?.focus();
  return dialog.closed.then(() => {
    open = false;
  });
}

/**
 * @param {Reading} reading
 * @param {string} [failure] of the last step, which left the reading as it was
 */
function describe({ plan, error, warnings = [], rowCount, unplaced }, failure) {
  const problem = failure ?? (error && messageOf(error));
  const shown = warnings.slice(0, 20).map((warning) => h('li', {}, messageOf(warning)));
  const more = warnings.length > shown.length && h('li', {}, `And ${warnings.length - shown.length} more.`);
  return [
    problem && h('p', { class: 'notice error' }, problem),
    plan && h('p', {}, summary(plan, rowCount)),
    !plan && !error && unplaced && h('p', {}, 'These rows have addresses but no coordinates. They can be looked up.'),
    shown.length > 0 && h('ul', { class: 'notice warning', tabindex: 0, 'aria-label': 'Warnings' }, ...shown, more),
  ];
}

/**
 * Says where the first place was read to be, which shows a swap at a glance.
 * @param {NonNullable<Reading['plan']>} plan
 * @param {number} rowCount
 */
function summary(plan, rowCount) {
  const all = places(plan);
  const { geometry, properties } = all.find((place) => place.properties.role === 'depot') ?? all[0];
  const [lon, lat] = geometry.coordinates;
  const position = `${Math.abs(lat).toFixed(4)}° ${lat < 0 ? 'S' : 'N'}, ${Math.abs(lon).toFixed(4)}° ${lon < 0 ? 'W' : 'E'}`;
  const leftOut = rowCount > all.length ? `, ${counted(rowCount - all.length, 'row')} left out` : '';
  const name = properties.name ? `“${properties.name}”, ` : '';
  return `${counted(all.length, 'place')}${leftOut}. The tour starts from ${name}${position}.`;
}

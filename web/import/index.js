// Opens files and pasted cells of every format. Go reads them; a table is previewed first.

import { addPlaces, places } from '../state/plan.js';
import { previewFile } from './preview.js';
import { createReader } from './reader.js';

/** @import { App } from '../app.js' */
/** @import { Reading } from './reader.js' */

// Go states the limit. One byte more is all it needs to refuse a file, however large.
const MOST_BYTES = 64 * 2 ** 20 + 1;

/** @type {(app: App, file: File) => Promise<void>} */
export async function openFile(app, file) {
  await open(app, new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer()), file.name);
}

/** @type {(app: App, text: string) => Promise<void>} */
export const openText = (app, text) => open(app, new TextEncoder().encode(text), 'the pasted text');

/**
 * @param {App} app
 * @param {Uint8Array} bytes
 * @param {string} label
 */
async function open(app, bytes, label) {
  const reader = createReader(app, bytes);
  try {
    const reading = await reader.read({});
    const occupied = places(app.store.state.plan).length > 0;
    if (!wantsPreview(reading, occupied)) {
      if (!reading.plan) throw new Error(reading.error);
      app.openPlan(reading.plan, { label, warnings: reading.warnings });
      return;
    }
    const accept = (/** @type {Reading} */ final, /** @type {boolean} */ add) => take(app, final, add, label);
    await previewFile({ app, label, reading, read: reader.read, occupied, accept });
  } finally {
    reader.close();
  }
}

/**
 * A table may be misread, so it is always shown. A map file is shown only where there is a choice to make.
 * @param {Reading} reading
 * @param {boolean} occupied
 */
function wantsPreview({ format, columns, error, unplaced }, occupied) {
  if (!columns) return false;
  return format === 'csv' || format === 'xlsx' || occupied || Boolean(error || unplaced);
}

/**
 * @param {App} app
 * @param {Reading} reading
 * @param {boolean} add
 * @param {string} label
 */
async function take(app, { plan, standIn, warnings }, add, label) {
  if (!plan) return;
  const fromFile = standIn ? { ...plan, features: plan.features.slice(1) } : plan;
  // Two valid plans may add up to one that is not, as with too many places.
  if (add) await (await app.operations()).open(addPlaces(app.store.state.plan, fromFile));
  app.openPlan(fromFile, { add, label, warnings });
}

// Files in and out: the file input, drops, pastes and downloads.

import { openFile, openText } from '../import/index.js';
import { currentPlan } from '../solving/runner.js';
import { byId, h, takesText } from '../ui/dom.js';
import { messageOf, showError, toast, whileWaiting } from '../ui/toast.js';

/** @import { App } from '../app.js' */

const MEDIA_TYPES = {
  geojson: 'application/geo+json',
  csv: 'text/csv',
  gpx: 'application/gpx+xml',
  kml: 'application/vnd.google-earth.kml+xml',
};

/** @param {App} app */
export function mountFiles(app) {
  /** @param {File | undefined} file */
  async function open(file) {
    if (!file) return;
    try {
      await whileWaiting(`Reading ${file.name}…`, openFile(app, file));
    } catch (error) {
      toast(`Could not open ${file.name}. ${messageOf(error)}`, { kind: 'error' });
    }
  }

  const input = /** @type {HTMLInputElement} */ (byId('open-file'));
  input.addEventListener('change', () => {
    open(input.files?.[0]);
    input.value = ''; // or choosing the same file again would be no change
  });
  acceptDrops(open);
  document.addEventListener('paste', ({ target, clipboardData }) => {
    if (takesText(target) || document.querySelector('dialog[open]')) return;
    const text = clipboardData?.getData('text/plain');
    if (text?.trim()) openText(app, text).catch(showError);
    else open(clipboardData?.files[0]);
  });
}

/** @param {(file: File | undefined) => unknown} open */
function acceptDrops(open) {
  const cover = byId('drop-cover');
  document.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    cover.hidden = false;
  });
  cover.addEventListener('dragleave', () => {
    cover.hidden = true;
  });
  document.addEventListener('drop', (event) => {
    cover.hidden = true;
    const files = event.dataTransfer?.files ?? [];
    if (files.length === 0) return;
    event.preventDefault();
    if (files.length === 1) open(files[0]);
    else toast('Drop one file at a time.', { kind: 'error' });
  });
}

/**
 * @param {App} app
 * @param {keyof typeof MEDIA_TYPES} format
 */
export async function download(app, format) {
  try {
    const [plan, operations] = await Promise.all([currentPlan(app.store), app.operations()]);
    const bytes = await (format === 'geojson' ? operations.save(plan) : operations.bytes('export', { format }, plan));
    const href = URL.createObjectURL(new Blob([bytes], { type: MEDIA_TYPES[format] }));
    h('a', { href, download: `milkrun.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    toast(`Could not save the plan. ${messageOf(error)}`, { kind: 'error' });
  }
}

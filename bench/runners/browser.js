// Headless Chromium, with a fresh page and process for every instance.

import { readFileSync } from 'node:fs';
import { launchChromium } from '../../scripts/chromium.js';
import { serveFolder } from '../../scripts/static-server.js';
import { ROOT } from '../tool.js';

/**
 * @typedef {object} Tab
 * @property {(name: string, ...args: unknown[]) => Promise<any>} call calls an export of the page's script
 * @property {() => Promise<number | undefined>} peakMB how far the page's process, workers
 *   included, has at most outgrown the blank page; on Linux only
 */

/** @typedef {Awaited<ReturnType<typeof openBrowser>>} Browser */

export async function openBrowser() {
  const chromium = await launchChromium();
  const site = await serveFolder(ROOT);
  const session = await chromium.newBrowserCDPSession();

  /** @param {'VmRSS' | 'VmHWM'} field */
  const renderers = async (field) => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return new Map(processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => [id, statusMB(id, field)]));
  };

  return {
    version: chromium.version(),

    /**
     * @template T
     * @param {string} script a file of bench/page
     * @param {(tab: Tab) => Promise<T>} use
     */
    async withTab(script, use) {
      const page = await chromium.newPage();
      try {
        await page.goto(`${site.url}blank.html`);
        const blank = await renderers('VmRSS');
        // A string, so that the import happens in the page.
        const exports = await page.evaluateHandle(`import('${site.url}bench/page/${script}')`);
        return await use({
          call: (name, ...args) =>
            exports.evaluate((/** @type {any} */ all, c) => all[c.name](...c.args), { name, args }),
          async peakMB() {
            const [[id, peak]] = [...(await renderers('VmHWM'))].sort((a, b) => b[1] - a[1]);
            return peak - (blank.get(id) ?? 0) || undefined;
          },
        });
      } finally {
        await page.close();
      }
    },

    async close() {
      await chromium.close();
      await site.close();
    },
  };
}

/**
 * @param {number} pid
 * @param {string} field
 */
function statusMB(pid, field) {
  try {
    const [, kibibytes] = readFileSync(`/proc/${pid}/status`, 'utf8').match(`${field}:\\s*(\\d+)`) ?? [0, 0];
    return (Number(kibibytes) * 1024) / 1e6;
  } catch {
    return 0;
  }
}

import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { openPage, siteUrl } from './harness.js';
import {
  button,
  chooseFile,
  clickMap,
  distanceKm,
  downloaded,
  edit,
  equatorPlan,
  fromMenu,
  names,
  openPlan,
  PAPER,
  pointsOf,
  row,
  savedPlan,
  solved,
} from './planner-page.js';

const SHORT = equatorPlan({}, [10, { name: 'Shop', opens: '09:00', notes: 'Back door' }]);

async function reload(page) {
  await page.reload();
  await solved(page);
}

test('a reload keeps what was being typed, and two tabs keep a plan each', async (t) => {
  const first = await openPlan(t, PAPER);
  await (await edit(first, 'Customer 1')).getByLabel('Name').fill('Half a na');
  await reload(first);
  assert.ok((await names(first)).includes('Half a na'));

  const [second, idle] = [await first.context().newPage(), await first.context().newPage()];
  for (const tab of [second, idle]) await tab.goto(await siteUrl());
  assert.deepEqual(await names(second), await names(first), 'a new tab shows the latest plan');
  await (await edit(second, 'Customer 2')).getByLabel('Name').fill('Second tab');
  await (await edit(first, 'Customer 2')).getByLabel('Name').fill('First tab');
  await idle.waitForFunction(() => sessionStorage.length > 0);
  for (const [tab, name] of new Map([
    [first, 'First tab'],
    [second, 'Second tab'],
    [idle, 'Customer 2'],
  ])) {
    await tab.reload();
    assert.ok((await names(tab)).includes(name), name);
  }
});

test('version 1 of the browser’s storage opens, beside entries that are damaged or newer', async (t) => {
  const stored = JSON.parse(await readFile(new URL('../fixtures/storage-v1.json', import.meta.url), 'utf8'));
  stored['milkrun.plan.newer'] = { version: 2, savedAt: 2e12 };
  stored['milkrun.plan.damaged'] = { version: 1, savedAt: 2e12, plan: { features: [null] } };
  const store = (entries) => {
    for (const [key, value] of Object.entries(entries)) localStorage.setItem(key, JSON.stringify(value));
  };
  const page = await openPage(t, { before: (blank) => blank.addInitScript(store, stored) });
  await solved(page);
  // Twice one degree of the equator is 222.39 km.
  assert.match(await page.textContent('#summary'), /^138\.2 mi.*Back at 09:52/);
  assert.equal(await page.getAttribute('html', 'data-theme'), 'dark');
});

const BROKEN_STORAGE = {
  'storage is full': () => {
    const pad = (size) => localStorage.setItem(`pad ${localStorage.length}`, 'x'.repeat(size));
    for (let size = 1 << 20; size >= 1; ) {
      try {
        pad(size);
      } catch {
        size >>= 1;
      }
    }
  },
  'blocks storage': () => {
    const get = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  },
};
for (const [message, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`the page says “${message}” and goes on working`, async (t) => {
    const page = await openPage(t, { before: (blank) => blank.addInitScript(breakStorage) });
    await clickMap(page, 0, 0);
    await clickMap(page, 90, 40);
    await solved(page);
    assert.match(await page.getByRole('alert').innerText(), new RegExp(message));
  });
}

test('when road times do not fit in storage, the plan is kept without them', async (t) => {
  const refuseMatrices = () => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, value) {
      if (value.includes('"matrix":')) throw new DOMException('', 'QuotaExceededError');
      setItem.call(this, key, value);
    };
  };
  const plan = equatorPlan({ road_profile: 'car' }, [10, { name: 'Shop' }]);
  const table = [
    [0, 12],
    [13, 0],
  ];
  const points = pointsOf(plan).map(({ geometry }) => geometry.coordinates);
  plan.matrix = { source: 'roads', profile: 'car', points, distance_km: table, duration_min: table };
  const page = await openPlan(t, plan, { before: (blank) => blank.addInitScript(refuseMatrices) });
  await page.getByText('not for its road times').waitFor();
  await page.reload();
  assert.deepEqual(await names(page), ['Base', 'Shop', 'Base']);
});

test('a share link carries the plan, and opening it destroys nothing', async (t) => {
  const sender = await openPlan(t, SHORT, { permissions: ['clipboard-read', 'clipboard-write'] });
  await sender.click('#copy-link');
  await sender.getByText('Link copied').waitFor();
  const link = await sender.evaluate(() => navigator.clipboard.readText());
  assert.ok(link.startsWith(`${await siteUrl()}#`));

  const fresh = await openPage(t, { path: link });
  await solved(fresh);
  assert.deepEqual(await savedPlan(fresh), await savedPlan(sender));

  const busy = await openPlan(t, PAPER);
  await busy.goto(link.slice(0, -12));
  assert.match(await busy.getByRole('alert').innerText(), /Could not open the link.*(damaged|cut short)/s);
  assert.equal(await distanceKm(busy), 262.7);
  await busy.goto(link);
  await row(busy, 'Shop').waitFor();
  await reload(busy);
  assert.equal(await distanceKm(busy), 20);
  await fromMenu(busy, 'Earlier plans');
  await busy.getByRole('listitem').filter({ hasText: 'Depot, 12 stops' }).getByRole('button', { name: 'Open' }).click();
  await solved(busy);
  assert.equal(await distanceKm(busy), 262.7);
});

test('a dropped file opens, and is saved in every format', async (t) => {
  const page = await openPage(t);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'short.geojson'));
    return transfer;
  }, JSON.stringify(SHORT));
  await page.dispatchEvent('#map', 'drop', { dataTransfer });
  await solved(page);
  for (const [format, mark] of Object.entries({ CSV: /Shop.*08:10:00/, GPX: /<gpx.*Shop/s, KML: /<kml.*Shop/s })) {
    assert.match(await downloaded(page, () => fromMenu(page, `Save as ${format}`)), mark);
  }

  const saved = await savedPlan(page);
  assert.equal(pointsOf(saved)[1].properties['marker-symbol'], '1');
  await fromMenu(page, 'Clear the plan');
  await chooseFile(page, saved);
  await solved(page);
  assert.deepEqual(await savedPlan(page), saved);
});

test('navigation links lead to each stop, and along the whole tour', async (t) => {
  const page = await openPlan(t, PAPER);
  const editor = await edit(page, 'Customer 1');
  for (const app of ['Google Maps', 'Apple Maps', 'Waze']) {
    const href = await editor.getByRole('link', { name: app }).getAttribute('href');
    assert.match(decodeURIComponent(href), /=49\.0360*,14\.4150*&/);
  }
  await fromMenu(page, 'Navigate the whole tour');
  await page.locator('dialog').waitFor();
  assert.equal(await page.locator('dialog a').count(), 2);
  await page.getByLabel('Links for').selectOption('phone');
  assert.equal(await page.locator('dialog a').count(), 4);
});

test('the run sheet has the map and every detail, and no controls', async (t) => {
  const page = await openPlan(t, SHORT, { colorScheme: 'dark' });
  await page.emulateMedia({ media: 'print' });
  await page.locator('html.printing').waitFor();
  assert.match(await page.innerText('#itinerary'), /Shop.*from 09:00.*wait 50 min.*Back door.*08:10/s);
  const map = await page.locator('#map').boundingBox();
  assert.equal(await page.locator('.pin').count(), 2);
  for (const pin of await page.locator('.pin').all()) {
    const { x, y } = await pin.boundingBox();
    assert.ok(x > map.x && x < map.x + map.width && y > map.y && y < map.y + map.height);
  }
  assert.equal(await button(page, 'Save').isVisible(), false);
  assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), 'rgb(255, 255, 255)');
});

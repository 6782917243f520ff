import assert from 'node:assert/strict';
import { test } from 'node:test';
import axe from 'axe-core';
import { listen } from '../../scripts/static-server.js';
import { openPage } from './harness.js';
import { button, chooseFile, savedPlan } from './planner-page.js';

const house = (street, housenumber, coordinates) => ({
  type: 'Feature',
  geometry: { type: 'Point', coordinates },
  properties: { street, housenumber, city: 'Pardubice' },
});

// Like Photon, the server offers something for a text that is merely close.
const ANSWERS = {
  'Dlouhá 1, Pardubice': [house('Dlouhá', '1', [15.77, 50.03])],
  'Krátká 2, Pardubice': [house('Krátká', '2', [15.78, 50.04])],
  'Polní 99, Pardubice': [house('Polní', '9', [15.79, 50.02])],
  'Lesní 4, Pardubice': [house('Lesní', '4', [15.76, 50.05])],
  'markup street': [house('<img src=x>', '1', [15.7, 50]), { geometry: { coordinates: [] } }, null],
};

const TABLE = `name;address
Depot;Dlouhá 1, Pardubice
Baker;Krátká 2, Pardubice
Butcher;Polní 99, Pardubice
Florist;Lsení 4
Tailor;Krátká 2, Pardubice
`;

/** Opens the page with a loopback Photon server, which refuses the texts in `down`. */
async function openWithPhoton(t) {
  const photon = { asked: [], down: new Set(), open: 0, mostOpen: 0 };
  const server = await listen((request, response) => {
    const query = Object.fromEntries(new URL(request.url, 'http://localhost').searchParams);
    photon.asked.push(query);
    photon.mostOpen = Math.max(photon.mostOpen, ++photon.open);
    setTimeout(() => {
      photon.open--;
      response.writeHead(photon.down.has(query.q) ? 403 : 200, { 'Access-Control-Allow-Origin': '*' });
      response.end(JSON.stringify({ features: ANSWERS[query.q] ?? [] }));
    }, 20);
  });
  t.after(server.close);
  const page = await openPage(t);
  await page.click('#settings > summary');
  await page.click('#settings .advanced > summary');
  await page.getByLabel('Address server').fill(server.url);
  await page.getByLabel('Address server').press('Enter');
  return { page, photon, texts: () => photon.asked.splice(0).map(({ q }) => q) };
}

test('the search box finds addresses near the map, and towns when the server fails', async (t) => {
  const { page, photon, texts } = await openWithPhoton(t);
  const box = page.locator('#search input');
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 600_000);
  await box.pressSequentially('markup street');
  await page.clock.resume();
  await page.getByRole('option', { name: '<img src=x> 1' }).click();
  assert.deepEqual(texts(), ['markup street']);

  photon.down.add('Pardubice');
  await box.fill('Pardubice');
  await page.getByText('only towns are listed').waitFor();
  await page
    .locator('#search')
    .getByRole('option', { name: /^Pardubice/ })
    .first()
    .waitFor();
  const [{ lon, lat }] = photon.asked.splice(0);
  assert.ok(Math.hypot(lon - 15.7, lat - 50) < 0.5, `biased to ${lon}, ${lat}`);

  await page.getByLabel('Search street addresses').uncheck();
  await box.fill('Chrudim');
  await page
    .locator('#search')
    .getByRole('option', { name: /^Chrudim/ })
    .first()
    .waitFor();
  await page.waitForTimeout(600);
  assert.deepEqual(texts(), []);
});

test('a table of addresses is looked up after consent, resumes after a reload, and is reviewed', async (t) => {
  const { page, photon, texts } = await openWithPhoton(t);
  async function openTable() {
    await chooseFile(page, TABLE, 'stops.csv');
    await page.click('#import-find');
    await page.getByText('will be sent to 127.0.0.1').waitFor();
    assert.deepEqual(texts(), []);
    await button(page, 'Find addresses').click();
  }

  photon.down.add('Polní 99, Pardubice');
  await openTable();
  await page.getByText('(HTTP 403). 2 of 5 looked up').waitFor();
  await button(page, 'Resume').waitFor();
  assert.equal(texts().length, 3);
  photon.down.clear();
  await page.reload();
  await openTable();

  await page.getByText('2 of 5 to check').waitFor();
  assert.deepEqual(texts(), ['Polní 99, Pardubice', 'Lsení 4']);
  assert.equal(photon.mostOpen, 1);
  await page.getByText('lacks “99”').waitFor();
  await button(page, 'Place 3 of 5').waitFor();
  await page.evaluate(axe.source);
  assert.deepEqual((await page.evaluate('axe.run()')).violations, []);

  const florist = page.locator('.matches li', { hasText: 'Not found' }).getByRole('textbox');
  await florist.fill('Lesní 4, Pardubice');
  await florist.press('Enter');
  await button(page, 'Place 4 of 5').click();
  await page.click('#import-open');
  await page.locator('#summary[data-status=optimal]').waitFor();
  await page.locator('#notices', { hasText: 'Butcher' }).waitFor();

  const { features } = await savedPlan(page);
  const placed = features.slice(0, -1).map(({ properties, geometry }) => `${properties.name} ${geometry.coordinates}`);
  assert.deepEqual(placed, ['Depot 15.77,50.03', 'Baker 15.78,50.04', 'Florist 15.76,50.05', 'Tailor 15.78,50.04']);
});

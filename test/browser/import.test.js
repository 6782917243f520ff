import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import { openPage } from './harness.js';
import {
  button,
  chooseFile,
  distanceKm,
  downloaded,
  names,
  PHONE,
  pointsOf,
  savedPlan,
  solved,
} from './planner-page.js';

const CASES = fileURLToPath(new URL('../../plan/file/testdata/cases/', import.meta.url));
const EXPECTED = JSON.parse(await readFile(`${CASES}expected.json`, 'utf8'));

const findings = (page) => page.locator('.import-findings');
const saved = async (page) => pointsOf(await savedPlan(page));

async function confirm(page, label) {
  await page.locator('dialog').getByRole('button', { name: label, exact: true }).click();
  await page.locator('dialog').waitFor({ state: 'detached' });
  await solved(page);
}

function paste(page, text) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
}

async function assertCase(page, name) {
  assert.deepEqual(new Set(await names(page)), new Set(EXPECTED[name].names), name);
  assert.ok(Math.abs((await distanceKm(page)) - EXPECTED[name].distance_km) < 0.06, name);
}

test('each format opens, and only a workbook fetches the second module', async (t) => {
  const page = await openPage(t);
  const fetched = [];
  page.context().on('request', (request) => fetched.push(request.url()));
  const hasSecond = () => fetched.some((url) => url.endsWith('sheets.wasm'));

  await page.setInputFiles('#open-file', `${CASES}bom.gpx`); // no dialog on an empty plan
  await solved(page);
  await assertCase(page, 'bom.gpx');
  for (const name of ['gdal.kml', 'excel-de.csv', 'gdal.xlsx']) {
    assert.equal(hasSecond(), false);
    await page.setInputFiles('#open-file', CASES + name);
    await findings(page).getByText('5 places. The tour starts from “Depot”, 50.2500° N, 8.7500° E.').waitFor();
    await confirm(page, 'Replace plan');
    await assertCase(page, name);
  }
  assert.equal(hasSecond(), true);
});

test('columns, axes and encoding are corrected in the preview', async (t) => {
  const page = await openPage(t);
  const text = 'name;lat;lon;wait\nP\xf8erov;139,7;35,6;\nB;139,8;35,7;12\n<img src=x>;;;\n';
  await page.setInputFiles('#open-file', {
    name: 'a.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from(text, 'latin1'),
  });
  await findings(page).getByText('swapped?').waitFor();
  assert.equal(await page.locator('#import-open').isDisabled(), true);

  await page.getByLabel('Swap latitude and longitude').check();
  await findings(page).getByText('2 places, 1 row left out').waitFor();
  await page.getByLabel('Encoding').selectOption('windows-1250');
  await page.getByRole('cell', { name: 'Přerov' }).waitFor();
  assert.equal(await page.locator('dialog img').count(), 0);
  await page.getByLabel('wait', { exact: true }).selectOption('Service time');
  await confirm(page, 'Open');

  const [depot, stop] = await saved(page);
  assert.deepEqual([depot.properties.name, depot.geometry.coordinates], ['Přerov', [139.7, 35.6]]);
  assert.equal(stop.properties.service_min, 12);
  await page.getByText('Row 4 ("<img src=x>") has no place').waitFor();
});

test('pasted cells are added as stops, and undone in one step', async (t) => {
  const page = await openPage(t);
  await page.setInputFiles('#open-file', `${CASES}clean.geojson`);
  await solved(page);
  await paste(page, 'name\tlat\tlon\tservice\tcloses\tno\r\nNew\t50,3\t8,7\t0:07:00\t6 pm\t00417\r\n');
  await confirm(page, 'Add to plan');

  const places = await saved(page);
  const { name, role, service_min, closes, no } = places.at(-1).properties;
  assert.equal(places.length, 6);
  assert.deepEqual([name, role, service_min, closes, no], ['New', undefined, 7, '18:00:00', '00417']);
  await button(page, 'Undo').first().click();
  await solved(page);
  await assertCase(page, 'clean.geojson');
});

test('a refused or cancelled file leaves the plan as it was', async (t) => {
  const page = await openPage(t);
  await page.setInputFiles('#open-file', `${CASES}clean.geojson`);
  await solved(page);

  await page.setInputFiles('#open-file', `${CASES}comma-twice.csv`);
  await findings(page).getByText('Row 2 has 5 cells').waitFor();
  await page.keyboard.press('Escape');
  await chooseFile(page, '<gpx><wpt lat="1" lon="2">', 'cut.gpx');
  await page.getByRole('alert').getByText('cut short').waitFor();
  await page.context().route('**/sheets.wasm', (route) => route.abort());
  await page.setInputFiles('#open-file', `${CASES}gdal.xlsx`);
  await page.getByRole('alert').getByText('needs a connection').waitFor();
  await assertCase(page, 'clean.geojson');
});

test('exports open again with their names unchanged', async (t) => {
  const page = await openPage(t);
  const awkward = ['=SUM(A1)', '<b>x</b> & "y"', '+49, 30'];
  const rows = awkward.map((name, i) => `${name}\t50.${i}\t8.${i * i}\n`);
  await chooseFile(page, `name\tlat\tlon\n${rows.join('')}`, 'stops.tsv');
  await confirm(page, 'Open');
  for (const format of ['CSV', 'GPX', 'KML']) {
    await button(page, 'More').click();
    const text = await downloaded(page, () => page.getByRole('button', { name: format }).click());
    await chooseFile(page, text, 'export');
    await confirm(page, 'Replace plan');
    assert.deepEqual(new Set((await saved(page)).map(({ properties }) => properties.name)), new Set(awkward), format);
  }
});

for (const [device, options] of Object.entries({
  desktop: { colorScheme: 'light' },
  phone: { ...PHONE, colorScheme: 'dark' },
})) {
  test(`the preview fits the screen and is accessible: ${device}`, async (t) => {
    const page = await openPage(t, options);
    await page.evaluate(axe.source);
    await page.setInputFiles('#open-file', `${CASES}row-without-place.csv`);
    await findings(page).getByText('Nowhere').waitFor();
    const { violations } = await page.evaluate(() => window.axe.run());
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
    const { x, y, width, height } = await page.locator('#import-open').boundingBox();
    assert.ok(x + width <= page.viewportSize().width && y + height <= page.viewportSize().height);
    await page.keyboard.press('Enter');
    await solved(page);
  });
}

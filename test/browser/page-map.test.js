import assert from 'node:assert/strict';
import { test } from 'node:test';
import { listen } from '../../scripts/static-server.js';
import { openPage } from './harness.js';
import {
  button,
  clickMap,
  marker,
  middleOf,
  names,
  openPlan,
  planOf,
  pointsOf,
  savedPlan,
  solved,
} from './planner-page.js';

function recordRequests(urls) {
  return (page) => page.on('request', (request) => urls.push(request.url()));
}

test('with tiles, no map data is loaded; the tile URL is a setting', async (t) => {
  const urls = [];
  const page = await openPage(t, { before: recordRequests(urls) });
  await page.locator('.leaflet-tile-loaded').first().waitFor();
  assert.deepEqual(
    urls.filter((url) => url.includes('mapdata')),
    [],
  );
  assert.ok(await page.locator('a[href="https://www.openstreetmap.org/copyright"]').isVisible());

  const server = await listen((_, response) =>
    response.writeHead(200, { 'content-type': 'image/svg+xml' }).end('<svg xmlns="http://www.w3.org/2000/svg"/>'),
  );
  t.after(server.close);
  await page.getByText('Settings').click();
  await page.getByText('Advanced').click();
  await page.getByLabel('Tile URL').fill(`${server.url}/{z}/{x}/{y}.svg`);
  await page.keyboard.press('Enter');
  await page.reload();
  await page.locator(`.leaflet-tile-loaded[src^="${server.url}/7/"]`).first().waitFor();
});

test('without tiles there is land, sea, borders and towns, from the files of the region alone', async (t) => {
  const urls = [];
  const plan = planOf([3.06, 50.63, { name: 'Lille' }], [2, 51.4, { name: 'Buoy' }]);
  const page = await openPlan(t, plan, { tiles: false, before: recordRequests(urls) });
  await page.locator('.town', { hasText: 'Dunkerque' }).waitFor();
  const isLand = async (name) =>
    page
      .locator('.atlas-land')
      .evaluate(
        (land, [x, y]) => land.isPointInFill(new DOMPoint(x, y).matrixTransform(land.getScreenCTM().inverse())),
        await middleOf(marker(page, name)),
      );
  assert.deepEqual([await isLand('Lille'), await isLand('Buoy')], [true, false]);
  assert.match(await page.getAttribute('.atlas-border', 'd'), /L/);
  assert.match(await page.innerText('.leaflet-control-scale'), /km/);
  assert.match(await page.innerText('.leaflet-control-attribution'), /GeoNames/);
  assert.ok(urls.filter((url) => url.includes('mapdata')).length < 25);
});

test('the search finds towns without accents, and typed coordinates', async (t) => {
  const page = await openPage(t);
  const search = page.getByRole('combobox', { name: 'Search for a place' });
  for (const [query, found] of Object.entries({
    'ceske bud': 'České Budějovice',
    lodz: 'Łódź',
    '50.1, 14.4': 'Coordinates',
  })) {
    await search.fill(query);
    await page.getByRole('option', { name: found, selected: true }).waitFor();
    await search.press('Enter');
  }
  await solved(page);
  assert.ok((await names(page)).includes('Łódź'));
  assert.deepEqual(pointsOf(await savedPlan(page))[2].geometry.coordinates, [14.4, 50.1]);
  await search.fill('qqqq');
  await page.getByText('No place found').waitFor();
  await clickMap(page, 150, 150);
  assert.equal((await names(page)).length, 4, 'the click that puts the search away adds no stop');
});

test('a tour across the antimeridian is framed and drawn the short way', async (t) => {
  const page = await openPlan(
    t,
    planOf([179.5, -17, { name: 'West' }], [-179.5, -16.5, { name: 'East' }], [179.8, -16]),
  );
  const [[west], [east]] = [await middleOf(marker(page, 'West')), await middleOf(marker(page, 'East'))];
  assert.ok(east - west > 250, 'a degree of longitude fills the view, west to east');
  const line = await page.locator('.route-line').boundingBox();
  assert.ok(Math.abs(line.width - (east - west)) < 30);

  await button(page, 'Zoom out').click();
  await clickMap(page, 300, 0);
  await solved(page);
  const [lon] = pointsOf(await savedPlan(page))[3].geometry.coordinates;
  assert.ok(lon > -180 && lon < -178, `${lon} is wrapped`);
});

import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import axe from 'axe-core';
import { openPage, sharedFile } from './harness.js';
import { chooseFile, clickMap, planOf, routeOf, savedPlan } from './planner-page.js';
import { grid, send, startRoadServer } from './road-server.js';

// The depot and five stops around a square of 2 km: 8 km, and 900 s with the slow way west.
const SQUARE = [
  [7.4, 43.7],
  [7.42, 43.72],
  [7.42, 43.7],
  [7.4, 43.72],
  [7.41, 43.7],
  [7.41, 43.72],
];

const planOn = (points, depot) =>
  planOf(...points.map((point, i) => [...point, { name: `Stop ${i}`, ...(i === 0 && depot) }]));

const notice = (page, text) => page.locator('#notices .notice', { hasText: text });
const press = (page, name) => page.locator('#notices').getByRole('button', { name }).click();
const status = (page, value) => page.locator(`#summary[data-status=${value}]`).waitFor();

/** Opens the page with the server set for every way of travel. */
function openWith(t, server, options) {
  const prefs = { carServer: server.url, bicycleServer: `${server.url}/bike`, footServer: `${server.url}/foot` };
  const before = (page) =>
    page.addInitScript((text) => localStorage.setItem('milkrun.prefs', text), JSON.stringify({ version: 1, prefs }));
  return openPage(t, { before, ...options });
}

async function openOnRoads(t, server, points = SQUARE, options = {}) {
  const page = await openWith(t, server, options);
  await chooseFile(page, planOn(points, { road_profile: 'car' }));
  await press(page, 'Fetch road times');
  return page;
}

async function assertProvenOnRoads(page, seconds) {
  await status(page, 'optimal');
  const saved = await savedPlan(page);
  assert.equal(routeOf(saved).distances, 'roads');
  assert.ok(Math.abs(routeOf(saved).driving_min * 60 - seconds) < 0.04, `${routeOf(saved).driving_min * 60} s`);
  return saved;
}

async function assertEstimate(page) {
  await status(page, 'feasible');
  assert.match(await page.innerText('#summary'), /estimate/i);
}

test('roads are opt-in, give a proven tour along the streets, and take a factor', async (t) => {
  const server = await startRoadServer(t);
  const page = await openPage(t);
  await chooseFile(page, planOn(SQUARE));
  await status(page, 'optimal');
  await page.click('#settings > summary');
  await page.getByLabel('Travel', { exact: true }).selectOption('car');
  await notice(page, /routing\.openstreetmap\.de.*will see the coordinates/).waitFor();
  await assertEstimate(page);

  await page.getByLabel('Road server').fill(server.url);
  await page.getByLabel('Road server').press('Enter');
  await notice(page, new URL(server.url).host).waitFor();
  assert.deepEqual(server.requests, []);
  await press(page, 'Fetch road times');
  const saved = await assertProvenOnRoads(page, 900);
  assert.equal(routeOf(saved).line, 'roads');
  assert.deepEqual(server.requests, [
    { service: 'table', cells: 36 },
    { service: 'route', cells: 0 },
  ]);
  assert.equal(await page.locator('a[href$="/fixthemap"]').first().isVisible(), true);
  await page.evaluate(axe.source);
  assert.deepEqual((await page.evaluate('axe.run()')).violations, []);

  await page.getByLabel('Factor on road times').fill('1.5');
  await assertProvenOnRoads(page, 1350);
  assert.equal(server.requests.length, 2);
});

test('a saved plan and a link open without the server, and edits ask only for new rows and columns', async (t) => {
  const server = await startRoadServer(t);
  const first = await openOnRoads(t, server, SQUARE, { permissions: ['clipboard-read', 'clipboard-write'] });
  const saved = await assertProvenOnRoads(first, 900);
  await first.click('#copy-link');
  const link = await (await first.waitForFunction(async () => navigator.clipboard.readText())).jsonValue();
  server.requests.length = 0;

  // Having agreed for one plan does not hold for the next.
  await first.goto(link);
  await notice(first, 'shared tour has its road times').waitFor();
  await status(first, 'feasible');
  const shared = await savedPlan(first);
  assert.equal(shared.matrix, undefined);
  const times = (plan) => plan.features.map(({ properties }) => [properties.order, properties.arrival]);
  assert.deepEqual(times(shared), times(saved));

  const page = await openWith(t, server);
  await chooseFile(page, saved);
  assert.deepEqual(await assertProvenOnRoads(page, 900), saved);
  await clickMap(page, 0, 0);
  await notice(page, 'will see the coordinates').waitFor();
  await assertEstimate(page);
  assert.deepEqual(server.requests, []);

  const tables = () => server.requests.splice(0).flatMap(({ cells }) => cells || []);
  await press(page, 'Fetch road times');
  await status(page, 'optimal');
  assert.deepEqual(tables(), [7, 6]);

  // The page's clock stands still, so these three edits are quick however busy the machine is.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 600_000);
  for (const x of [-120, 60, 120]) await clickMap(page, x, 0);
  await page.clock.resume();
  await status(page, 'optimal');
  assert.deepEqual(tables(), [3 * 10, 7 * 3]);
});

test('a failure keeps the plan as an estimate, and a busy server is asked again', async (t) => {
  const server = await startRoadServer(t);
  server.faults.push(send(200, '{"code":"InvalidOptions","message":"<img src=x>"}'));
  const page = await openOnRoads(t, server);
  await notice(page, 'InvalidOptions: <img src=x>').waitFor();
  await assertEstimate(page);
  const kept = await savedPlan(page);
  assert.equal(routeOf(kept).distances, 'straight');
  assert.equal(kept.features.length, SQUARE.length + 1);

  server.faults.push(send(429, '<html>Slow down</html>'), null, send(400, '{"code":"NoRoute"}'));
  await press(page, 'Try again');
  await notice(page, /drawn straight.*NoRoute/).waitFor();
  assert.equal(routeOf(await assertProvenOnRoads(page, 900)).line, undefined);
});

test('a server that hangs can be cancelled, and times out', async (t) => {
  const server = await startRoadServer(t);
  const { promise: dropped, hang } = hanging();
  server.faults.push(hang);
  const page = await openOnRoads(t, server);
  await page.locator('#summary[data-status=solving]', { hasText: /estimate/i }).waitFor();
  while (server.requests.length === 0) await page.waitForTimeout(50);
  await press(page, 'Cancel');
  await dropped;
  await assertEstimate(page);

  await page.evaluate(() => {
    const timeout = AbortSignal.timeout.bind(AbortSignal);
    AbortSignal.timeout = () => timeout(100);
  });
  server.faults.push(hang, hang);
  await press(page, 'Fetch road times');
  await notice(page, 'no reply in 30 s. Your plan is kept').waitFor();
});

function hanging() {
  let hang;
  const promise = new Promise((resolve) => {
    hang = (response) => response.on('close', resolve);
  });
  return { promise, hang };
}

test('a stop that is cut off or far from a road is named, and can be dropped or moved', async (t) => {
  const [island, field] = [
    [7.45, 43.71],
    [7.41, 43.71],
  ];
  const isAt = (point, other) => String(point) === String(other);
  const server = await startRoadServer(t, {
    way: (from, to) => (isAt(from, island) === isAt(to, island) ? grid(from, to) : null),
    snap: (point) => (isAt(point, field) ? { location: [7.42, 43.71], distance: 804 } : null),
  });
  const page = await openOnRoads(t, server, [...SQUARE, field, island]);
  await notice(page, '“Stop 7” cannot be reached').waitFor();
  await assertEstimate(page);
  await press(page, 'Drop it');
  await notice(page, '“Stop 6” is 804 m from the nearest road').waitFor();
  await press(page, 'Put it on the road');
  const saved = await assertProvenOnRoads(page, 900);
  assert.deepEqual(saved.matrix.points, [...SQUARE, [7.42, 43.71]]);
  assert.equal(await notice(page, /Stop \d/).count(), 0);
});

test('120 stops in Monaco are proven on a server with a small table limit', async (t) => {
  const paths = ['0-79', '80-120'].map((rows) => sharedFile(t, `osrm/table-120-rows-${rows}.json`));
  if (paths.includes(null)) return;
  const recorded = await Promise.all(paths.map(async (path) => JSON.parse(await readFile(path, 'utf8'))));
  const pairs = recorded[0].request.match(/[\d.]+,[\d.]+/g);
  const [seconds, metres] = ['durations', 'distances'].map((name) => recorded.flatMap(({ body }) => body[name]));
  const way = (from, to) => {
    const [i, j] = [pairs.indexOf(String(from)), pairs.indexOf(String(to))];
    return { seconds: seconds[i][j], metres: metres[i][j] };
  };
  const server = await startRoadServer(t, { way, maxTableSize: 50 });
  const page = await openOnRoads(
    t,
    server,
    pairs.map((pair) => pair.split(',').map(Number)),
  );
  await assertProvenOnRoads(page, 4745.1);
});

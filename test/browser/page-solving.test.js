import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from './harness.js';
import {
  button,
  chooseFile,
  clickMap,
  distanceKm,
  edit,
  marker,
  middleOf,
  names,
  openPlan,
  PAPER,
  planOf,
  pointsOf,
  roundTripKm,
  routeOf,
  row,
  savedPlan,
  scatter,
  shortestKm,
  solved,
} from './planner-page.js';

const positionsOf = (plan) => pointsOf(plan).map(({ geometry }) => geometry.coordinates);

test('clicks made while the module loads become the shortest tour', async (t) => {
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const before = (page) => page.context().route('**/milkrun.wasm', (route) => held.then(() => route.continue()));
  const page = await openPage(t, { before });
  assert.deepEqual(await names(page), []);

  for (const click of '0,0 120,-90 -140,60 60,130 -80,-120 170,40'.split(' ')) {
    await clickMap(page, ...click.split(',').map(Number));
  }
  assert.equal(await page.locator('.pin').count(), 6);
  assert.equal(await page.getAttribute('#summary', 'data-status'), 'solving');
  release();
  await solved(page);

  const plan = await savedPlan(page);
  assert.equal(pointsOf(plan)[0].properties.role, 'depot');
  assert.ok(Math.abs(routeOf(plan).distance_km - shortestKm(positionsOf(plan))) < 0.002);
  assert.equal(await distanceKm(page), Number(routeOf(plan).distance_km.toFixed(1)));
  assert.match(await page.innerText('#summary'), /proven shortest/i);
  for (const { properties } of pointsOf(plan)) {
    for (const view of ['#itinerary', '#map']) {
      assert.ok((await page.textContent(view)).includes(properties.arrival.slice(0, 5)), `${view} has the arrival`);
    }
  }
});

test('the example gives the paper’s tour, and the settings change it', async (t) => {
  const page = await openPage(t);
  await button(page, 'The paper’s example').click();
  await solved(page);
  const customers = [10, 2, 9, 4, 3, 1, 7, 11, 5, 8, 6, 12].map((number) => `Customer ${number}`);
  assert.deepEqual(await names(page), ['Depot', ...customers, 'Depot']);
  assert.match(await page.textContent('#summary'), /^262\.7 km.*Driving 4 h 23 min Working 7 h 11 min Back at 11:10/);
  assert.match(await row(page, 'Customer 10').textContent(), /30\.7 km · 31 min · 9 min stop 04:30 to 04:39/);
  const saving = roundTripKm(positionsOf(PAPER)) - 262.658;
  assert.match(await page.innerText('#ordering'), new RegExp(`Saves ${saving.toFixed(1)} km`));

  await page.getByText('Settings').click();
  await page.getByLabel('Start time').fill('09:00');
  await page.getByLabel('Speed').fill('30');
  await page.getByLabel('Detour factor').fill('1');
  await solved(page);
  // 262.658 / 1.25 km at 30 km/h, and 168 minutes of service.
  assert.match(await page.textContent('#summary'), /^210\.1 km.*Back at 18:48/);
  await page.getByLabel('Units').selectOption('mi');
  assert.match(await page.textContent('#summary'), /^130\.6 mi/);
  assert.equal(await page.getByLabel('Speed (mph)').inputValue(), '18.64');

  await page.getByLabel('Speed').fill('-5');
  await page.keyboard.press('Tab');
  await page.getByText('Enter a number from').waitFor();
  assert.equal(pointsOf(await savedPlan(page))[0].properties.speed_kmh, 30);
});

test('the paper’s method is a setting, and says what it cannot do', async (t) => {
  const small = { ...PAPER, features: PAPER.features.slice(0, 6) };
  const page = await openPlan(t, small);
  await page.getByText('Settings').click();
  await page.getByText('Advanced').click();
  await page.getByLabel('Method').selectOption('paper');
  await solved(page);
  assert.equal(await distanceKm(page), Number(shortestKm(positionsOf(small)).toFixed(1)));

  await page.getByLabel('Finish', { exact: true }).selectOption('last');
  await solved(page, 'unknown');
  assert.match(await page.innerText('#notices'), /paper/i);
  assert.doesNotMatch(await page.innerText('#itinerary'), /\d\d:\d\d/);
});

test('the tour follows a dragged marker, which is one step to undo', async (t) => {
  const page = await openPlan(t, PAPER);
  const order = await names(page);
  await page.mouse.move(...(await middleOf(marker(page, 'Customer 4'))));
  await page.mouse.down();
  const [x, y] = await middleOf(marker(page, 'Customer 8'));
  await page.mouse.move(x, y - 120, { steps: 6 });
  await page.waitForFunction(() => {
    const listed = [...document.querySelectorAll('.visit-name')].map((name) => name.textContent.trim());
    return Math.abs(listed.indexOf('Customer 4') - listed.indexOf('Customer 8')) === 1;
  });
  assert.equal(await page.getAttribute('#summary', 'data-status'), 'solving');
  await page.mouse.up();
  await solved(page);
  assert.notEqual(await distanceKm(page), 262.7);

  await page.keyboard.press('Control+z');
  await solved(page);
  assert.deepEqual(await names(page), order);
  assert.equal(await distanceKm(page), 262.7);
});

test('a long solve shows progress and can be stopped; its long list scrolls to the end', async (t) => {
  const page = await openPage(t);
  await chooseFile(page, scatter(2001));
  await page
    .locator('#progress')
    .getByText(/At most [\d.]+% above the shortest/)
    .waitFor();
  assert.match(await page.getAttribute('#progress path.bound', 'd'), /^M/);
  await button(page, 'Stop').click();
  await solved(page, 'feasible');
  const { driving_min, bound_min } = routeOf(await savedPlan(page));
  const [, shown] = /At most ([\d.]+)% above the shortest/.exec(await page.innerText('#summary'));
  const excess = Number(shown) - (100 * (driving_min - bound_min)) / bound_min;
  assert.ok(excess >= 0 && excess <= 0.1, 'the gap is rounded up');

  assert.ok((await page.locator('.visit, .pin').count()) < 100, 'only what is in view exists');
  await page.evaluate(() => document.getElementById('details').scrollTo(0, 1e6));
  await page.locator('.visit[aria-posinset="2001"] .visit-main').click();
  assert.equal(await page.innerText('.pin.selected .badge'), '2000');
});

test('300 stops are all listed', async (t) => {
  const plan = scatter(301);
  const page = await openPage(t);
  await chooseFile(page, plan);
  await page.locator('.visit-time', { hasText: /\d/ }).first().waitFor();
  assert.equal(new Set(await names(page)).size, 301);
});

test('a crash of the module is shown, keeps the plan and is recovered from', async (t) => {
  const page = await openPage(t, { allowErrors: /out of luck/ });
  await chooseFile(page, PAPER);
  await solved(page);
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      self.postMessage = () =>
        setTimeout(() => {
          throw new Error('out of luck');
        });
    });
  }
  await (await edit(page, 'Customer 4')).getByLabel('Service time').fill('73');
  await page
    .getByRole('alert')
    .getByText(/crashed/)
    .waitFor();
  assert.equal((await names(page)).length, 14);
  await button(page, 'Try again').click();
  await solved(page);
  assert.match(await page.textContent('#summary'), /Back at 12:10/);
});

test('a bad file is refused by name and leaves the plan as it was', async (t) => {
  const page = await openPlan(t, PAPER);
  await chooseFile(page, planOf([14, 49], [14, 49.1, { name: 'Mill', service_min: -5 }]));
  assert.match(await page.getByRole('alert').innerText(), /Mill.*negative/s);
  assert.equal(await distanceKm(page), 262.7);
});

test('a plan’s own matrix follows a deletion, and gives way, audibly, to a new stop', async (t) => {
  const plan = planOf(...['A', 'B', 'C', 'D'].map((name, i) => [14 + i / 10, 49 + (i % 2) / 10, { name }]));
  plan.matrix = {
    distance_km: ['0 1 20 30', '40 0 2 50', '60 70 0 3', '4 80 90 0'].map((r) => r.split(' ').map(Number)),
  };
  const page = await openPlan(t, plan);
  assert.equal(await distanceKm(page), 1 + 2 + 3 + 4);
  await marker(page, 'B').click({ button: 'right' });
  await solved(page);
  assert.equal(await distanceKm(page), 20 + 3 + 4);

  await clickMap(page, 0, -150);
  await page.getByText(/own distance table does not cover/).waitFor();
  await page.locator('#toasts').getByRole('button', { name: 'Undo' }).click();
  await solved(page);
  assert.equal(await distanceKm(page), 20 + 3 + 4);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from './harness.js';
import {
  button,
  distanceKm,
  edit,
  equatorPlan,
  fromMenu,
  marker,
  middleOf,
  names,
  openPlan,
  PAPER,
  planOf,
  pointsOf,
  routeOf,
  row,
  savedPlan,
  solved,
} from './planner-page.js';

const ZIGZAG = equatorPlan({}, [30, { name: 'C' }], [10, { name: 'A' }], [40, { name: 'D' }], [20, { name: 'B' }]);

test('every edit of a stop is saved, and undone and redone in turn', async (t) => {
  const page = await openPlan(t, PAPER);
  const editor = await edit(page, 'Customer 3');
  const steps = [
    () => editor.getByLabel('Name').pressSequentially('Bakery '),
    () => editor.getByLabel('Notes').fill('Back door'),
    () => editor.getByLabel('Service time').fill('25'),
    async () => {
      await editor.getByLabel('Coordinates').fill('49°30′N 14°45′E');
      await page.keyboard.press('Enter');
      await page.waitForFunction(() => document.activeElement.value === '49.5, 14.75');
    },
    () => button(page, 'Make depot').click(),
    () => button(page, 'Delete').click(),
    () => fromMenu(page, 'Clear the plan'),
  ];
  const snapshot = async () => {
    if ((await names(page)).length === 0) return [];
    await solved(page);
    return pointsOf(await savedPlan(page));
  };
  const states = [await snapshot()];
  for (const step of steps) {
    await step();
    states.push(await snapshot());
  }

  const { geometry, properties } = states[4][3];
  assert.deepEqual(geometry.coordinates, [14.75, 49.5]);
  assert.match(properties.name, /Bakery/);
  assert.deepEqual([properties.notes, properties.service_min], ['Back door', 25]);
  assert.deepEqual(
    [states[5][3].properties.role, states[5][3].properties.start],
    ['depot', states[0][0].properties.start],
  );
  assert.deepEqual([states[6].length, states[6][0].properties.role, states[7].length], [12, 'depot', 0]);

  for (const state of states.slice(0, -1).reverse()) {
    await page.keyboard.press('Control+z');
    assert.deepEqual(await snapshot(), state);
  }
  await button(page, 'Undo').click();
  assert.deepEqual(await names(page), [], 'opening the file is undone');
  await button(page, 'Redo').click();
  await page.keyboard.press('Meta+Shift+z');
  assert.deepEqual(await snapshot(), states[1]);
  assert.equal(routeOf(await savedPlan(page)).status, 'optimal', 'a new name keeps the proof');
});

test('the field being typed in keeps its place and its focus while the order changes', async (t) => {
  const page = await openPlan(t, PAPER);
  const closes = (await edit(page, 'Customer 12')).getByLabel('Closes');
  const box = await closes.boundingBox();
  await closes.fill('04:30');
  await solved(page);
  assert.equal((await names(page))[1], 'Customer 12');
  assert.deepEqual(await closes.boundingBox(), box);
  assert.ok(await closes.evaluate((input) => input === document.activeElement));
});

test('map and list highlight each other, and each stop at one address can be reached', async (t) => {
  const flats = ['Flat 1', 'Flat 2', 'Flat 3'];
  const page = await openPlan(
    t,
    planOf([14, 49], [14.1, 49.2, { name: 'Farm' }], ...flats.map((name) => [14.4, 49.1, { name }])),
  );
  await row(page, 'Farm').hover();
  assert.match(await page.innerText('.pin.hovered'), /Farm/);
  await page.locator('.pin.depot').hover();
  assert.match(await page.innerText('.visit.hovered'), /Depot/);

  const reached = [];
  for (const _ of flats) {
    await page.locator('.pin', { hasText: '×3' }).click();
    reached.push(await page.getByLabel('Name').inputValue());
    assert.match(await page.innerText('.visit.selected'), new RegExp(reached.at(-1)));
  }
  assert.deepEqual(reached.sort(), flats);
});

test('the user’s own order is scheduled, rearranged, priced and reversed', async (t) => {
  const page = await openPlan(t, ZIGZAG);
  assert.equal(await distanceKm(page), 80);
  await button(page, 'Keep my order').click();
  await solved(page, 'feasible');
  assert.deepEqual(await names(page), ['Base', 'C', 'A', 'D', 'B', 'Base']);
  assert.equal(await distanceKm(page), 30 + 20 + 30 + 20 + 20);
  assert.match(await page.innerText('#ordering'), /costs 40\.0 km, 40 min \(50%\) over the shortest/);

  await page.mouse.move(...(await middleOf(page.getByRole('button', { name: 'Move B' }))));
  await page.mouse.down();
  const [x, y] = await middleOf(row(page, 'C'));
  await page.mouse.move(x, y - 15, { steps: 5 });
  await page.mouse.up();
  assert.deepEqual(await names(page), ['Base', 'B', 'C', 'A', 'D', 'Base']);
  await page.getByRole('button', { name: 'Move A' }).press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await page.getByText('Your order is as short as the best found').waitFor();
  assert.deepEqual(await names(page), ['Base', 'A', 'B', 'C', 'D', 'Base']);
  await button(page, 'Reverse').click();
  assert.deepEqual(await names(page), ['Base', 'D', 'C', 'B', 'A', 'Base']);

  await button(page, 'Shortest').click();
  await solved(page);
  const forward = await names(page);
  await button(page, 'Reverse').click();
  await solved(page);
  assert.deepEqual(await names(page), forward.reverse());
});

test('ends and pins', async (t) => {
  const page = await openPlan(t, ZIGZAG);
  await page.getByText('Settings').click();
  await page.getByLabel('Finish', { exact: true }).selectOption('At the last stop');
  await page.getByLabel('Default service').fill('5');
  await solved(page);
  assert.deepEqual(await names(page), ['Base', 'A', 'B', 'C', 'D']);
  assert.match(await page.textContent('#summary'), /^40\.0 km.*Working 1 h Done at 09:00/);

  const place = async (name, turn) => {
    await (await edit(page, name)).getByLabel('Place in the tour').selectOption(turn);
    await solved(page);
  };
  await place('B', 'first');
  await place('C', 'first');
  assert.deepEqual(await names(page), ['Base', 'C', 'D', 'B', 'A'], 'the pin moves from B to C');
  await place('B', 'end');
  await place('D', 'last');
  assert.deepEqual(await names(page), ['Base', 'C', 'A', 'D', 'B']);
  assert.match(await row(page, 'D').innerText(), /pinned last/);
});

test('waits, the latest departure, and lateness with its cause', async (t) => {
  const page = await openPlan(
    t,
    equatorPlan({}, [10, { name: 'Shop', opens: '09:00', closes: '10:00' }], [30, { name: 'Farm' }]),
  );
  await (await edit(page, 'Shop')).getByLabel('Place in the tour').selectOption('first');
  await solved(page);
  for (const view of [row(page, 'Shop'), marker(page, 'Shop')]) {
    assert.match(await view.textContent(), /09:00–10:00 ?wait 50 min/);
  }
  assert.match(await page.innerText('#timeline'), /Waiting 50 min/);
  // The day runs from 08:00 to 09:50, so the window covers its last 50 of 110 minutes.
  const { x, width } = await page.locator('#timeline path.window').evaluate((path) => {
    const { x, width } = path.getBBox();
    return { x, width };
  });
  assert.deepEqual([x, width].map(Math.round), [545, 455]);

  await page.getByRole('button', { name: /^Leave at 08:(49|50)$/ }).click();
  await solved(page);
  assert.match(await page.textContent('#summary'), /Back at 09:(49|50)/);
  assert.equal(await page.getByRole('button', { name: /^Leave at/ }).count(), 0);

  await (await edit(page, 'Farm')).getByLabel('Closes').fill('09:00');
  await solved(page, 'infeasible');
  assert.match(await page.innerText('#summary'), /Proven: no order keeps every window/);
  assert.match(await page.innerText('#notices'), /Farm/);
  for (const view of [row(page, 'Farm'), marker(page, 'Farm')]) assert.match(await view.textContent(), /20 min late/);
  assert.match(await page.innerText('#timeline'), /Late 20 min/);
});

test('“Use my location” sets the depot, named after the nearest town', async (t) => {
  const page = await openPage(t, { permissions: ['geolocation'], geolocation: { latitude: 49.41, longitude: 14.66 } });
  await page.locator('#welcome').getByRole('button', { name: 'Use my location' }).click();
  await row(page, 'near Tábor').waitFor();
  const [{ geometry, properties }] = pointsOf(await savedPlan(page));
  assert.deepEqual([geometry.coordinates, properties.role], [[14.66, 49.41], 'depot']);
});

test('a name is text wherever it is shown', async (t) => {
  const name = '<img src=x id=injected> & </b>';
  const page = await openPlan(t, planOf([14, 49, { name }], [14.1, 49.1, { name, notes: name, [name]: name }]));
  await page.locator('.visit.stop .visit-main').click();
  await fromMenu(page, 'Navigate the whole tour');
  for (const view of ['#itinerary', '#map', '.extras', 'dialog'])
    assert.ok((await page.textContent(view)).includes(name), view);
  assert.equal(await page.locator('#injected').count(), 0);
  assert.match(
    await page.getAttribute('meta[http-equiv=Content-Security-Policy]', 'content'),
    /script-src 'self' 'wasm-unsafe-eval';/,
  );
});

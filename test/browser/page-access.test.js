import assert from 'node:assert/strict';
import { test } from 'node:test';
import axe from 'axe-core';
import { openPage } from './harness.js';
import {
  button,
  chooseFile,
  clickMap,
  edit,
  equatorPlan,
  fromMenu,
  middleOf,
  names,
  PHONE,
  row,
  solved,
} from './planner-page.js';

const LATE = equatorPlan(
  {},
  [10, { name: 'Shop', opens: '09:00', pin: 'first', notes: 'Ring' }],
  [30, { name: 'Farm', closes: '08:15' }],
  [20, { name: 'Mill' }],
);

async function audit(page, state) {
  const { violations } = await page.evaluate(() => window.axe.run());
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
  assert.deepEqual(found, [], state);
}

for (const [device, options] of Object.entries({ desktop: {}, phone: PHONE })) {
  for (const colorScheme of ['light', 'dark']) {
    test(`axe-core finds no violation: ${device}, ${colorScheme}`, async (t) => {
      const page = await openPage(t, { ...options, colorScheme, tiles: device === 'desktop' });
      await page.evaluate(axe.source);
      await audit(page, 'empty');
      await clickMap(page, 0, 0);
      await audit(page, 'a depot alone');
      await chooseFile(page, LATE);
      await solved(page, 'infeasible');
      await page.getByText('Settings').click();
      await page.getByText('Advanced').click();
      await audit(page, 'solved, with the settings open');
      await button(page, 'Keep my order').click();
      await solved(page, 'infeasible');
      await edit(page, 'Mill');
      await chooseFile(page, '{"type": "FeatureCollection", "features": [');
      await page.locator('.toast.error').waitFor();
      await audit(page, 'editing, with an error');
      await page.getByRole('combobox', { name: 'Search for a place' }).fill('tabor');
      await page.getByRole('option', { name: 'Tábor' }).first().waitFor();
      await audit(page, 'searching');
      await page.keyboard.press('Escape');
      await fromMenu(page, 'Navigate the whole tour');
      await page.locator('dialog').waitFor();
      await audit(page, 'in a dialog');
    });
  }
}

test('a tour is made and edited by keyboard alone', async (t) => {
  const page = await openPage(t, { reducedMotion: 'reduce' });
  const { keyboard } = page;
  const focused = (selector) => page.evaluate((wanted) => document.activeElement.matches(wanted), selector);
  async function tabTo(selector) {
    for (let presses = 0; !(await focused(selector)); presses++) {
      assert.ok(presses < 40, `Tab reaches ${selector}`);
      await keyboard.press('Tab');
    }
  }

  await tabTo('#map');
  await keyboard.press('Enter');
  for (const key of ['ArrowRight', 'ArrowDown']) {
    await keyboard.press(key);
    await page.waitForFunction(() => !document.querySelector('.leaflet-pan-anim'));
    await keyboard.press('Enter');
  }
  await solved(page);
  assert.equal(await page.locator('.pin').count(), 3);

  await tabTo('.visit-main');
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await keyboard.press('Control+a');
  await keyboard.type('Bakery');
  await keyboard.press('Escape');
  assert.match(await page.innerText('.visit:focus-within'), /Bakery/);
  await keyboard.press('Delete');
  assert.equal(await row(page, 'Bakery').count(), 0);
  assert.ok(await focused('.visit-main'), 'the focus stays in the list');
  await keyboard.press('Control+z');
  assert.ok((await names(page)).includes('Bakery'));
});

test('at 360 px a tour is made by touch, and the summary stays in view', async (t) => {
  const page = await openPage(t, PHONE);
  const [x, y] = await middleOf(page.locator('#map'));
  await page.touchscreen.tap(x, y);
  await page.touchscreen.tap(x + 90, y - 50);
  await page.touchscreen.tap(x - 80, y + 60);
  await solved(page);
  assert.equal((await names(page)).length, 4);

  const tops = [];
  for (let taps = 0; taps < 3; taps++) {
    for (const id of ['#summary', '#save-geojson', '#copy-link']) {
      const box = await page.locator(id).boundingBox();
      assert.ok(box.x >= 0 && box.x + box.width <= 360 && box.y >= 0 && box.y + box.height <= 700, `${id} is in view`);
    }
    tops.push((await page.locator('#panel').boundingBox()).y);
    await page.tap('#sheet-handle');
  }
  assert.ok(tops[0] > tops[1] && tops[1] > tops[2], 'each tap raises the sheet');
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);

  await page.locator('.pin.stop').first().tap();
  await button(page, 'Delete').tap();
  assert.equal((await names(page)).length, 3);
});

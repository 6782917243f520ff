// Drives the page as a user does, and works out expected values without milkrun.

import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { openPage } from './harness.js';

export const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };

/** The paper's 12 customers, which the page offers as an example. */
export const PAPER = JSON.parse(await readFile(new URL('../../web/examples/paper.geojson', import.meta.url), 'utf8'));

/** A plan from [lon, lat, properties] triples; the first is the depot. */
export function planOf(...places) {
  const features = places.map(([lon, lat, properties = {}]) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [lon, lat] },
    properties,
  }));
  return { type: 'FeatureCollection', features };
}

/** Stops on the equator, where at 60 km/h and no detour each unit east is one kilometre and one minute. */
export function equatorPlan(depot, ...stops) {
  const degrees = (km) => (km / 6371) * (180 / Math.PI);
  const places = stops.map(([km, properties]) => [degrees(km), 0, properties]);
  return planOf([0, 0, { name: 'Base', detour: 1, ...depot }], ...places);
}

/** Seeded places scattered over two degrees of France. */
export function scatter(count) {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  return planOf(...Array.from({ length: count }, (_, i) => [2 + 2 * random(), 46 + 2 * random(), { name: `P${i}` }]));
}

export const pointsOf = (plan) => plan.features.filter(({ geometry }) => geometry?.type === 'Point');
export const routeOf = (plan) => plan.features.find(({ properties }) => properties.role === 'route').properties;

/** The length of a round trip by the haversine formula, with the default detour. */
export function roundTripKm(positions) {
  const radians = positions.map((position) => position.map((degrees) => (degrees * Math.PI) / 180));
  return radians.reduce((km, [lon, lat], i) => {
    const [toLon, toLat] = radians[(i + 1) % radians.length];
    const a = Math.sin((toLat - lat) / 2) ** 2 + Math.cos(lat) * Math.cos(toLat) * Math.sin((toLon - lon) / 2) ** 2;
    return km + 1.25 * 6371 * 2 * Math.asin(Math.sqrt(a));
  }, 0);
}

/** The shortest round trip, by trying every order. */
export function shortestKm([depot, ...stops], tour = [depot]) {
  if (stops.length === 0) return roundTripKm(tour);
  return Math.min(...stops.map((stop, i) => shortestKm([depot, ...stops.toSpliced(i, 1)], [...tour, stop])));
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const names = async (page) => (await page.locator('.visit-name').allTextContents()).map((name) => name.trim());
export const row = (page, name) => page.locator('.visit').filter({ has: page.getByText(name, { exact: true }) });
export const marker = (page, name) => page.locator('.pin').filter({ has: page.getByText(name, { exact: true }) });
export const distanceKm = async (page) => Number.parseFloat(await page.locator('#summary').textContent());

/** Waits for the solve to end, and checks how it did. */
export async function solved(page, status = 'optimal') {
  const summary = page.locator('#summary[data-status]:not([data-status=solving])');
  assert.equal(await summary.getAttribute('data-status'), status, await page.locator('#panel').innerText());
}

export function chooseFile(page, content, name = 'plan.geojson') {
  const buffer = Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
  return page.setInputFiles('#open-file', { name, mimeType: 'application/octet-stream', buffer });
}

/** Opens the page, and in it a plan. */
export async function openPlan(t, plan, { status, ...options } = {}) {
  const page = await openPage(t, options);
  await chooseFile(page, plan);
  await solved(page, status);
  return page;
}

/** Clicks the map, so many pixels from its middle. */
export async function clickMap(page, dx, dy) {
  const { x, y, width, height } = await page.locator('#map').boundingBox();
  await page.mouse.click(x + width / 2 + dx, y + height / 2 + dy);
}

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

export async function edit(page, name) {
  await row(page, name).first().locator('.visit-main').click();
  return page.locator('#editor');
}

export async function fromMenu(page, name) {
  await button(page, 'More').click();
  await button(page, name).click();
}

/** The text of the file that an action downloads. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return readFile(await download.path(), 'utf8');
}

export const savedPlan = async (page) => JSON.parse(await downloaded(page, () => page.click('#save-geojson')));

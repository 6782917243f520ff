// Draws the built-in map beneath the tiles: land, borders and named towns.

import * as L from 'leaflet';
import { createSpace, nearLongitude, textWidth } from '../map/geometry.js';
import { places } from '../state/plan.js';
import { h } from '../ui/dom.js';
import { loadOutlines, loadTowns } from './data.js';
import { regionName, regionsIn, STEPS } from './grid.js';
import { townsIn } from './towns.js';

/** @import { TownRow } from './grid.js' */

// A view wider than this, in degrees, is drawn from the coarse files of the whole world.
const WIDEST_FINE = { outlines: 24, towns: 12 };
const MOST_CANDIDATES = 500;
const CITY = 100_000;
const CREDIT = 'Natural Earth, <a href="https://www.geonames.org/">GeoNames</a>';

/** @param {import('../app.js').App} app */
export function createAtlas({ map, store }) {
  const pane = map.createPane('atlas');
  pane.ariaHidden = 'true';
  const style = { renderer: L.svg({ pane: 'atlas', padding: 0.5 }), interactive: false };
  const land = L.polygon([], { ...style, className: 'atlas-land', fillRule: 'nonzero', smoothFactor: 0.5 });
  const borders = L.polyline([], { ...style, className: 'atlas-border' });
  const labels = L.layerGroup();
  const layer = L.layerGroup([land, borders, labels], { attribution: CREDIT });
  let turn = 0;
  /** @type {TownRow[]} */
  let named = [];

  async function draw() {
    const mine = ++turn;
    const [outlines, towns] = await Promise.all([outlinesIn(boxOf(map, 0.25)), townsFor(boxOf(map, 0))]);
    if (mine !== turn || !map.hasLayer(layer)) return;
    land.setLatLngs(outlines?.land ?? []);
    borders.setLatLngs(outlines?.borders ?? []);
    map.getContainer().classList.toggle('has-sea', Boolean(outlines));
    named = largestInView(map, towns);
    drawLabels();
  }

  function drawLabels() {
    labels.clearLayers();
    for (const label of townLabels(map, named, places(store.state.plan))) labels.addLayer(label);
  }

  store.watch(
    (state) => [state.dragging || state.revision],
    () => map.hasLayer(layer) && drawLabels(),
  );

  layer.on('add', () => map.on('moveend', draw) && draw());
  layer.on('remove', () => map.off('moveend', draw).getContainer().classList.remove('has-sea'));
  return layer;
}

/**
 * @param {L.Map} map
 * @param {number} margin as a share of the view
 */
function boxOf(map, margin) {
  const bounds = map.getBounds().pad(margin);
  return [bounds.getWest(), bounds.getSouth(), bounds.getEast(), bounds.getNorth()];
}

/**
 * The finest outlines that suit the box and can be had; undefined if none can.
 * @param {number[]} box
 */
async function outlinesIn(box) {
  const [west, , east] = box;
  /** @param {number} lon */
  const copyOf = (lon) => Math.floor((lon + 180) / 360);
  const regions = regionsIn(box).map(([lon, lat]) => ({ name: regionName(lon, lat), copy: copyOf(lon) }));
  const worlds = [...new Set(regions.map(({ copy }) => copy))].map((copy) => ({ name: 'world', copy }));
  const fine = east - west <= 1.5 * WIDEST_FINE.outlines && (await gather(regions, STEPS.region));
  return fine || gather(worlds, STEPS.world);
}

/**
 * @param {{name: string, copy: number}[]} pieces
 * @param {number} steps
 */
async function gather(pieces, steps) {
  const files = await Promise.all(pieces.map(({ name }) => loadOutlines(name))).catch(() => undefined);
  if (!files) return undefined;
  /** @param {'land' | 'borders'} kind */
  const lines = (kind) => files.flatMap((file, i) => file[kind].map((line) => decode(line, steps, pieces[i].copy)));
  return { land: lines('land'), borders: lines('borders') };
}

/**
 * @param {number[]} numbers
 * @param {number} steps
 * @param {number} copy of the world
 */
function decode(numbers, steps, copy) {
  const line = [];
  for (let i = 0, x = 0, y = 0; i < numbers.length; i += 2) {
    x += numbers[i];
    y += numbers[i + 1];
    line.push(L.latLng(y / steps, x / steps + 360 * copy));
  }
  return line;
}

/** @param {number[]} box */
async function townsFor(box) {
  const local = box[2] - box[0] <= WIDEST_FINE.towns ? await townsIn(box) : [];
  return local.length > 0 ? local : loadTowns(['towns/world']);
}

/** @type {(map: L.Map, towns: TownRow[]) => TownRow[]} */
function largestInView(map, towns) {
  const [bounds, center] = [map.getBounds(), map.getCenter().lng];
  const inView = towns.filter(([, lon, lat]) => bounds.contains([lat, nearLongitude(lon, center)]));
  return inView.sort((a, b) => b[3] - a[3]).slice(0, MOST_CANDIDATES);
}

/**
 * Labels for as many towns as leave room to breathe, and none under the plan's markers.
 * @param {L.Map} map
 * @param {TownRow[]} towns
 * @param {import('../state/plan.js').Place[]} marked
 */
function townLabels(map, towns, marked) {
  const [center, space] = [map.getCenter().lng, createSpace()];
  for (const [lon, lat] of marked.map(({ geometry }) => geometry.coordinates)) {
    const { x, y } = map.latLngToLayerPoint([lat, nearLongitude(lon, center)]);
    space.take([x - 24, y - 2, x + 30, y + 2]);
  }
  const labels = [];
  for (const [name, lon, lat, population] of towns) {
    const at = L.latLng(lat, nearLongitude(lon, center));
    const { x, y } = map.latLngToLayerPoint(at);
    if (!space.claim([x - 26, y - 26, x + textWidth(name) + 30, y + 26])) continue;
    const className = population >= CITY ? 'town city' : 'town';
    const icon = L.divIcon({ html: h('span', {}, name), className, iconSize: [6, 6] });
    labels.push(L.marker(at, { icon, pane: 'atlas', interactive: false, keyboard: false, zIndexOffset: 5000 }));
  }
  return labels;
}

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { clock, duration, gap } from '../../web/format.js';
import { layLine, shortBounds } from '../../web/map/geometry.js';
import { tourLinks, WAYPOINTS } from '../../web/navigation.js';
import { addPlace, depotOf, movePlace, places, removePlace, setSettings } from '../../web/state/plan.js';
import {
  annotate,
  editPlan,
  endSolve,
  initialState,
  redo,
  showResult,
  startDrag,
  undo,
} from '../../web/state/updates.js';

const apply = (...updates) => updates.reduce((state, update) => update(deepFreeze(state)), initialState());
const add = (lon) => editPlan('adding', (plan) => addPlace(plan, [lon, 0], `at ${lon}`));
const longitudes = ({ plan }) => places(plan).map(({ geometry }) => geometry.coordinates[0]);

function deepFreeze(value) {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** What a solver might answer: a copy, with an order on each place. */
function solvedCopy({ plan }) {
  const copy = JSON.parse(JSON.stringify(plan));
  for (const [order, { properties }] of copy.features.entries()) properties.order = order;
  return copy;
}

test('undo and redo walk the history, and a new edit ends the redoing', () => {
  assert.deepEqual(longitudes(apply(add(1), add(2), add(3), undo, undo, redo)), [1, 2]);
  assert.deepEqual(longitudes(apply(add(1), add(2), undo, add(3), redo)), [1, 3]);
  assert.deepEqual(longitudes(apply(add(1), undo, undo)), []);
});

test('a result for an older plan is never current', () => {
  const old = apply(add(1), add(2));
  const edited = add(3)(old);
  const late = endSolve(old.revision, null)(showResult(old.revision, solvedCopy(old), null)(edited));
  assert.equal(late, edited);
  assert.deepEqual([late.solving, late.fresh], [true, false]);
});

test('in a drag an older result lends its order, but not its positions', () => {
  const move = (lon) => editPlan('moving', (plan) => movePlace(plan, 2, [lon, 0]), 'drag');
  const during = apply(add(1), add(2), startDrag, move(3));
  const state = showResult(during.revision, solvedCopy(during), null)(move(4)(during));
  assert.deepEqual([longitudes(state), state.fresh, places(state.plan)[1].properties.order], [[1, 4], false, 1]);
});

test('a name typed during a solve outlives its result', () => {
  const solving = apply(add(1), add(2));
  const state = showResult(solving.revision, solvedCopy(solving), null)(annotate(2, { name: 'Mill' })(solving));
  assert.deepEqual([places(state.plan)[1].properties.name, state.fresh], ['Mill', true]);
});

test('settings wait for a depot, and pass to the next', () => {
  const early = editPlan('setting', (plan) => setSettings(plan, { start: '05:00' }));
  const { plan } = apply(early, add(1), add(2));
  assert.deepEqual(depotOf(removePlace(plan, 1)).properties, {
    name: 'at 2',
    role: 'depot',
    milkrun: 1,
    order: 0,
    start: '05:00',
  });
});

test('the links of a tour cover every leg once, within Google’s limits', () => {
  for (const [device, most] of Object.entries({ phone: 3, desktop: 9 })) {
    for (let length = 2; length < 25; length++) {
      const tour = Array.from({ length }, (_, i) => [-179.123456, -i]);
      const driven = [0];
      for (const { url } of tourLinks(tour, WAYPOINTS[device])) {
        const query = new URL(url).searchParams;
        const between = query.get('waypoints')?.split('|') ?? [];
        const [from, ...rest] = [query.get('origin'), ...between, query.get('destination')].map((pair) =>
          Math.abs(Number.parseFloat(pair)),
        );
        assert.ok(between.length <= most && url.length <= 2048);
        assert.equal(from, driven.at(-1));
        driven.push(...rest);
      }
      assert.deepEqual(driven, [...tour.keys()]);
    }
  }
});

test('bounds and lines take the short way round', () => {
  const onEquator = (...lons) => lons.map((lon) => [lon, 0]);
  const lonsOf = (line) => line.map(([, lon]) => lon);
  assert.deepEqual(lonsOf(shortBounds(onEquator(170, -170, 175))), [170, 190]);
  assert.deepEqual(lonsOf(shortBounds(onEquator(-80, 10, 60))), [-80, 60]);
  assert.deepEqual(layLine(onEquator(170, -170), 180).map(lonsOf), [[170, 190]]);
  assert.deepEqual(layLine(onEquator(170, -170), 0).map(lonsOf), [
    [170, 190],
    [-190, -170],
  ]);
});

test('figures are rounded the safe way', () => {
  assert.deepEqual([gap(100.001, 100), gap(101.01, 100), gap(100, 100)], ['0.01%', '1.1%', '0.01%']);
  assert.deepEqual([0, 0.5, 59.6, 61].map(duration), ['0 min', '30 s', '1 h', '1 h 1 min']);
  assert.deepEqual([clock('8:05'), clock('00:59:59', 1)], ['08:05', '00:59 +1d']);
});

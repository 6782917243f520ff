// Cuts Natural Earth's land and borders into flat outlines for the whole world and for each region.

import { createRequire } from 'node:module';
import { clipPolygon, clipPolyline } from 'lineclip';
import { feature, mesh } from 'topojson-client';
import { REGION, regionName, regionsIn, STEPS } from '../../web/atlas/grid.js';

/** @import { BoundingBox, Point } from 'lineclip' */
/** @import { Outlines } from '../../web/atlas/grid.js' */

// Neighbouring regions overlap by this many degrees, so that no seam shows between them.
const OVERLAP = 0.02;

/** @returns {Map<string, unknown>} */
export function outlineFiles() {
  const files = new Map([['land/world', cut(readAtlas('50m'), [-180, -86, 180, 86], STEPS.world)]]);
  const fine = readAtlas('10m');
  for (const [west, south] of regionsIn([-180, -90, 180, 90])) {
    const [east, north] = [west + REGION, south + REGION];
    const outlines = cut(fine, [west - OVERLAP, south - OVERLAP, east + OVERLAP, north + OVERLAP], STEPS.region);
    if (outlines.land.length > 0) files.set(`land/${regionName(west, south)}`, outlines);
  }
  return files;
}

/** @param {string} scale */
function readAtlas(scale) {
  const topology = createRequire(import.meta.url)(`world-atlas/countries-${scale}.json`);
  const land = /** @type {any} */ (feature(topology, topology.objects.land)).features[0].geometry.coordinates.flat();
  const borders = mesh(topology, topology.objects.countries, (a, b) => a !== b).coordinates;
  return {
    land: /** @type {Point[][]} */ (land).map(unwrap).map(closeOverPole).flatMap(worldCopies),
    borders: /** @type {Point[][]} */ (borders).map(unwrap).flatMap(worldCopies),
  };
}

/**
 * The atlas is spherical: its lines jump at the antimeridian. This lets them run on past it.
 * @param {Point[]} line
 * @returns {Point[]}
 */
function unwrap(line) {
  let last = line[0][0];
  return line.map(([lon, lat]) => {
    last = lon + 360 * Math.round((last - lon) / 360);
    return [last, lat];
  });
}

/**
 * Antarctica's coast runs once round the world, and encloses nothing on a flat map until it is closed.
 * @param {Point[]} ring
 * @returns {Point[]}
 */
function closeOverPole(ring) {
  const [first, last] = [ring[0][0], ring[ring.length - 1][0]];
  return Math.abs(first - last) < 180 ? ring : [...ring, [last, -90], [first, -90]];
}

/**
 * A line with its box, on this copy of the world and the two beside it.
 * @param {Point[]} line
 */
function worldCopies(line) {
  return [-360, 0, 360].map((shift) => {
    const points = line.map(([lon, lat]) => /** @type {Point} */ ([lon + shift, lat]));
    const box = points.reduce(
      ([w, s, e, n], [x, y]) => [Math.min(w, x), Math.min(s, y), Math.max(e, x), Math.max(n, y)],
      [Infinity, Infinity, -Infinity, -Infinity],
    );
    return { points, box };
  });
}

/**
 * @param {ReturnType<typeof readAtlas>} atlas
 * @param {BoundingBox} frame
 * @param {number} steps
 * @returns {Outlines}
 */
function cut({ land, borders }, frame, steps) {
  /** @param {{box: number[]}} line */
  const touches = ({ box }) => box[0] <= frame[2] && box[2] >= frame[0] && box[1] <= frame[3] && box[3] >= frame[1];
  const rings = land.filter(touches).map(({ points }) => clipPolygon(points, frame));
  const lines = borders.filter(touches).flatMap(({ points }) => clipPolyline(points, frame));
  return {
    land: rings.map((ring) => encode(ring, steps)).filter((ring) => ring.length >= 6),
    borders: lines.map((line) => encode(line, steps)).filter((line) => line.length >= 4),
  };
}

/**
 * @param {Point[]} line
 * @param {number} steps
 */
function encode(line, steps) {
  const numbers = [];
  let [x, y] = [0, 0];
  for (const [lon, lat] of line) {
    const [dx, dy] = [Math.round(lon * steps) - x, Math.round(lat * steps) - y];
    if (dx !== 0 || dy !== 0 || numbers.length === 0) numbers.push(dx, dy);
    [x, y] = [x + dx, y + dy];
  }
  return numbers;
}

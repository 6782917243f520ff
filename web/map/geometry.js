// Flat geometry for drawing: copies of the world, and room for labels.

/**
 * The same longitude on the copy of the world nearest to another.
 * @type {(lon: number, near: number) => number}
 */
export const nearLongitude = (lon, near) => lon + 360 * Math.round((near - lon) / 360);

/**
 * A click's or marker's position as a plan holds it, to about ten centimetres.
 * @param {{lat: number, lng: number}} latlng
 */
export function positionOf({ lat, lng }) {
  return [nearLongitude(lng, 0), Math.min(Math.max(lat, -90), 90)].map((degrees) => Number(degrees.toFixed(6)));
}

/**
 * The smallest box round some positions, which crosses the antimeridian where that is shorter.
 * @param {number[][]} positions at least one
 * @returns {[[number, number], [number, number]]} south-west and north-east, latitude first
 */
export function shortBounds(positions) {
  const [lons, lats] = [0, 1].map((axis) => positions.map((position) => position[axis]).sort((a, b) => a - b));
  let [west, east] = [lons[0], lons[lons.length - 1]];
  for (let i = 1; i < lons.length; i++) {
    if (lons[i - 1] + 360 - lons[i] < east - west) [west, east] = [lons[i], lons[i - 1] + 360];
  }
  return [
    [lats[0], west],
    [lats[lats.length - 1], east],
  ];
}

/**
 * Lays a line on the copy of the world round `center`. Each step goes the short
 * way; one that leaves that copy is drawn leaving it and coming back in.
 * @param {number[][]} line positions
 * @param {number} center a longitude
 * @returns {[number, number][][]} pieces, latitude first
 */
export function layLine(line, center) {
  /** @type {[number, number][][]} */
  const pieces = [[]];
  for (const [lon, lat] of line) {
    const piece = pieces[pieces.length - 1];
    const [here, last] = [nearLongitude(lon, center), piece.at(-1)];
    if (last && Math.abs(here - last[1]) > 180) {
      piece.push([lat, nearLongitude(lon, last[1])]);
      pieces.push([[last[0], nearLongitude(last[1], here)]]);
    }
    pieces[pieces.length - 1].push([lat, here]);
  }
  return pieces;
}

/** About how many pixels a label's text takes. */
export const textWidth = (/** @type {string} */ text) => 6.8 * text.length;

/** Room on the screen, handed out as boxes of left, top, right and bottom. */
export function createSpace() {
  /** @type {number[][]} */
  const taken = [];
  return {
    /** @param {number[]} box */
    take: (box) => taken.push(box),

    /**
     * Takes the box if it is free, and says whether it was.
     * @param {number[]} box
     */
    claim(box) {
      if (taken.some((other) => box[0] < other[2] && box[2] > other[0] && box[1] < other[3] && box[3] > other[1])) {
        return false;
      }
      taken.push(box);
      return true;
    },
  };
}

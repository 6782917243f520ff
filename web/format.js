// Numbers and times as the page writes them.

const KM_PER_MILE = 1.609344;

/** @type {(units: string) => number} kilometres in one of the units */
export const unitKm = (units) => (units === 'mi' ? KM_PER_MILE : 1);

/** @type {(km: number, units: string) => string} */
export function distance(km, units) {
  const value = km / unitKm(units);
  return `${value.toFixed(value > 0 && value < 1 ? 2 : 1)} ${units}`;
}

/** @param {number} minutes */
export function duration(minutes) {
  if (minutes > 0 && minutes < 0.99) return `${Math.max(Math.round(minutes * 60), 1)} s`;
  const whole = Math.round(minutes);
  if (whole < 60) return `${whole} min`;
  return `${Math.floor(whole / 60)} h${whole % 60 ? ` ${whole % 60} min` : ''}`;
}

/** Lateness is rounded up, as in the solver's explanations. */
export const lateness = (/** @type {number} */ minutes) => duration(minutes < 1 ? minutes : Math.ceil(minutes));

/**
 * A plan's time cut to the minute, as a clock shows it.
 * @param {string} time H:MM or HH:MM:SS
 * @param {number} [day] midnights passed
 */
export function clock(time, day = 0) {
  const [hours, minutes] = time.split(':');
  return `${hours.padStart(2, '0')}:${minutes}${day > 0 ? ` +${day}d` : ''}`;
}

/** @param {string} time H:MM or HH:MM:SS */
export function minutesOf(time) {
  const [hours, minutes, seconds = 0] = time.split(':').map(Number);
  return hours * 60 + minutes + seconds / 60;
}

/** @param {{opens?: string, closes?: string}} window */
export function timeWindow({ opens, closes }) {
  if (opens && closes) return `${clock(opens)}–${clock(closes)}`;
  return opens ? `from ${clock(opens)}` : closes ? `by ${clock(closes)}` : '';
}

/**
 * How far a cost can be above the least, in percent. It is rounded up, so that "at most" stays true.
 * @param {number} cost
 * @param {number} bound above 0
 */
export function gap(cost, bound) {
  const percent = (100 * (cost - bound)) / bound;
  const digits = percent < 1 ? 2 : 1;
  return `${(Math.max(Math.ceil(percent * 10 ** digits), 1) / 10 ** digits).toFixed(digits)}%`;
}

/** @param {number[]} position */
export function coordinates([lon, lat]) {
  return `${Number(lat.toFixed(6))}, ${Number(lon.toFixed(6))}`;
}

/** @type {(number: number, noun: string) => string} */
export const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

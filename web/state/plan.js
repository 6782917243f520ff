// Reads and edits a plan, a GeoJSON FeatureCollection in format version 1. Edits return a new plan.
//
// What only the page needs rides under symbols, which copies keep and JSON leaves out.

const KEY = Symbol('identifies a place across edits');
const WANTS_NAME = Symbol('the place is waiting for a default name');
const SETTINGS = Symbol('the settings of a plan that has no depot yet');

/** @typedef {Record<string, any>} Properties */
/** @typedef {import('geojson').Feature<import('geojson').Point, Properties> & {[KEY]?: number, [WANTS_NAME]?: boolean}} Place */
/** @typedef {import('geojson').FeatureCollection<any, any> & {matrix?: any, [SETTINGS]?: Properties}} Plan */

/** How a default name begins. */
export const NEAR = 'near ';

/** @type {Plan} */
export const EMPTY_PLAN = { type: 'FeatureCollection', features: [] };

const SETTING_NAMES = [
  ...['start', 'speed_kmh', 'detour', 'return', 'closes', 'default_service_min'],
  ...['keep_order', 'reverse', 'road_profile', 'road_factor'],
];

/** @param {import('geojson').Feature} feature */
const isPlace = (feature) => feature.geometry?.type === 'Point';

/** @type {WeakMap<Plan, Place[]>} */
const placesOf = new WeakMap();

/** @param {Plan} plan */
export function places(plan) {
  const found = placesOf.get(plan) ?? plan.features.filter(isPlace);
  placesOf.set(plan, found);
  return found;
}

/** @type {(place: Place) => number} */
export const keyOf = (place) => place[KEY] ?? 0;

/** @type {(place: Place) => boolean} */
export const wantsName = (place) => place[WANTS_NAME] === true;

/** @type {(plan: Plan, key: number | null) => Place | undefined} */
export const placeOf = (plan, key) => places(plan).find((place) => keyOf(place) === key);

/** @type {(plan: Plan) => Place | undefined} */
export const depotOf = (plan) => plan.features.find((feature) => feature.properties?.role === 'depot');

/** @type {(plan: Plan) => Place | undefined} */
export const endOf = (plan) => plan.features.find((feature) => feature.properties?.role === 'end');

/** @type {(plan: Plan) => import('geojson').Feature<any, Properties> | undefined} */
export const routeOf = (plan) => plan.features.findLast((feature) => feature.properties?.role === 'route');

/** @type {(plan: Plan) => Properties} */
export const settingsOf = (plan) => depotOf(plan)?.properties ?? plan[SETTINGS] ?? {};

/** Whether the plan has a distance table of its own, which unlike one from roads cannot be extended. */
export const hasOwnMatrix = (/** @type {Plan} */ plan) => Boolean(plan.matrix) && plan.matrix.source !== 'roads';

/**
 * @param {Place} place
 * @param {number} [index] among the places, by which the solver's messages know one that has no name
 */
export function nameOf({ properties: { name, role } }, index) {
  if (name != null) return String(name);
  return role === 'depot' ? 'Depot' : index === undefined ? 'Unnamed place' : `Place ${index + 1}`;
}

/**
 * @param {Properties} properties
 * @param {Properties} changes undefined removes a property
 */
function merged(properties, changes) {
  return Object.fromEntries(Object.entries({ ...properties, ...changes }).filter(([, value]) => value !== undefined));
}

/**
 * @param {Plan} plan
 * @param {(place: Place, index: number) => Place} change
 * @returns {Plan}
 */
function mapPlaces(plan, change) {
  let index = 0;
  return { ...plan, features: plan.features.map((feature) => (isPlace(feature) ? change(feature, index++) : feature)) };
}

/** @type {(plan: Plan, key: number, change: (place: Place) => Place) => Plan} */
const changePlace = (plan, key, change) => mapPlaces(plan, (place) => (keyOf(place) === key ? change(place) : place));

/** @param {Plan} plan */
const nextKey = (plan) => places(plan).reduce((highest, place) => Math.max(highest, keyOf(place)), 0) + 1;

/** Makes a plan from a file, a link or storage ready to be edited. */
export const withKeys = (/** @type {Plan} */ plan) => mapPlaces(plan, (place, i) => ({ ...place, [KEY]: i + 1 }));

/**
 * Takes the results from a solved copy of the plan. Positions, names and notes stay, as they may have changed since.
 * @param {Plan} plan
 * @param {Plan} solved has the same places in the same order
 */
export function withResults(plan, solved) {
  const current = places(plan);
  const next = mapPlaces(solved, (place, i) => {
    const { name, notes } = current[i].properties;
    return { ...current[i], properties: merged(place.properties, { name, notes }) };
  });
  return hasOwnMatrix(plan) && hasOwnMatrix(next) ? { ...next, matrix: plan.matrix } : next;
}

/** @type {(plan: Plan, key: number, changes: Properties) => Plan} */
export function setProperties(plan, key, changes) {
  return changePlace(plan, key, (place) => ({
    ...place,
    properties: merged(place.properties, changes),
    [WANTS_NAME]: wantsName(place) && !('name' in changes),
  }));
}

/** @type {(plan: Plan, changes: Properties) => Plan} */
export function setSettings(plan, changes) {
  const depot = depotOf(plan);
  if (depot) return setProperties(plan, keyOf(depot), changes);
  return { ...plan, [SETTINGS]: merged(settingsOf(plan), changes) };
}

/**
 * A table of the plan's own says nothing about a new position, so it goes, and the results that rest on it.
 * @param {Plan} plan
 * @returns {Plan}
 */
function withoutOwnMatrix(plan) {
  if (!hasOwnMatrix(plan)) return plan;
  const { matrix: _dropped, ...rest } = plan;
  return { ...rest, features: plan.features.filter((feature) => feature !== routeOf(plan)) };
}

/**
 * Adds a stop, or the depot if there is none.
 * @param {Plan} plan
 * @param {number[]} position longitude and latitude
 * @param {string} [name]
 */
export function addPlace(plan, position, name) {
  const depot = depotOf(plan) ? {} : { role: 'depot', milkrun: 1, ...settingsOf(plan) };
  /** @type {Place} */
  const place = {
    type: 'Feature',
    geometry: { type: 'Point', coordinates: position },
    properties: merged(depot, { name }),
    [KEY]: nextKey(plan),
    [WANTS_NAME]: name === undefined,
  };
  return withoutOwnMatrix({ ...plan, features: [...plan.features, place] });
}

/**
 * Adds the places of another plan as stops.
 * @param {Plan} plan
 * @param {Plan} other
 */
export function addPlaces(plan, other) {
  const first = nextKey(plan);
  const pins = places(plan).map(({ properties }) => properties.pin);
  const added = places(other).map((place, i) => {
    const { pin, ...rest } = place.properties.role === 'depot' ? demoted(place.properties) : place.properties;
    const role = rest.role === 'end' ? undefined : rest.role;
    const properties = merged(rest, { role, order: undefined, pin: pins.includes(pin) ? undefined : pin });
    return { ...place, properties, [KEY]: first + i };
  });
  return withoutOwnMatrix({ ...plan, features: [...plan.features, ...added] });
}

/** @type {(plan: Plan, key: number, position: number[]) => Plan} */
export function movePlace(plan, key, position) {
  return changePlace(withoutOwnMatrix(plan), key, (place) => ({
    ...place,
    geometry: { type: 'Point', coordinates: position },
    [WANTS_NAME]: String(place.properties.name ?? NEAR).startsWith(NEAR),
  }));
}

/**
 * Keeps the listed places, in that order, with their rows and columns of its matrix.
 * @param {Plan} plan
 * @param {Place[]} kept
 * @returns {Plan}
 */
export function arrange(plan, kept) {
  const next = { ...plan, features: [...kept, ...plan.features.filter((feature) => !isPlace(feature))] };
  const { distance_km, duration_min, points } = plan.matrix ?? {};
  // A matrix from roads may lag behind the places; it is then matched to them by its points when solving.
  if ((distance_km ?? duration_min)?.length !== places(plan).length) return next;
  const before = new Map(places(plan).map((place, i) => [keyOf(place), i]));
  const rows = kept.map((place) => before.get(keyOf(place)) ?? 0);
  /** @type {<T>(list: T[] | undefined) => T[] | undefined} */
  const pick = (list) => list && rows.map((row) => list[row]);
  /** @param {number[][] | undefined} table */
  const square = (table) => pick(table)?.map(pick);
  const cut = { distance_km: square(distance_km), duration_min: square(duration_min), points: pick(points) };
  return { ...next, matrix: merged(plan.matrix, cut) };
}

/** @param {Properties} depot */
function demoted(depot) {
  return merged(depot, Object.fromEntries(['role', 'milkrun', 'order', ...SETTING_NAMES].map((n) => [n, undefined])));
}

/** @type {(plan: Plan) => Properties} */
const settingsAlone = (plan) => Object.fromEntries(SETTING_NAMES.map((name) => [name, settingsOf(plan)[name]]));

/**
 * No places, but the same way of travelling for those to come.
 * @type {(plan: Plan) => Plan}
 */
export function emptied(plan) {
  const forTheseStops = { keep_order: undefined, reverse: undefined };
  return { ...EMPTY_PLAN, [SETTINGS]: merged(settingsAlone(plan), forTheseStops) };
}

/**
 * The settings move to the new depot, and the old one becomes a stop.
 * @type {(plan: Plan, key: number) => Plan}
 */
export function makeDepot(plan, key) {
  const stopOnly = { service_min: undefined, opens: undefined, pin: undefined };
  const promotion = { role: 'depot', milkrun: 1, order: 0, ...stopOnly, ...settingsAlone(plan) };
  return mapPlaces(plan, (place) => {
    if (keyOf(place) === key) return { ...place, properties: merged(place.properties, promotion) };
    return place.properties.role === 'depot' ? { ...place, properties: demoted(place.properties) } : place;
  });
}

/**
 * Removes a place. If it is the depot, the place entered first takes over.
 * @type {(plan: Plan, key: number) => Plan}
 */
export function removePlace(plan, key) {
  const heir = places(plan).find((place) => keyOf(place) !== key);
  if (!heir) return emptied(plan);
  const next = placeOf(plan, key) === depotOf(plan) ? makeDepot(plan, keyOf(heir)) : plan;
  return arrange(
    next,
    places(next).filter((place) => keyOf(place) !== key),
  );
}

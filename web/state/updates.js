// The page's state, and every way to change it. Each export returns a pure update for the store.

import { EMPTY_PLAN, placeOf, places, setProperties, wantsName, withResults } from './plan.js';
import { totalsOf } from './visits.js';

/** @import { Plan } from './plan.js' */
/** @typedef {{plan: Plan, label: string, replaces: boolean}} Step a plan, and the edit that led away from it */
/** @typedef {{elapsedMs: number, cost: number, bound: number}} Sample */

/**
 * @typedef {object} State
 * @property {Plan} plan with the results of the last solve in it
 * @property {number} revision counts the changes that call for a solve
 * @property {number} generation counts the times that the plan was replaced by another
 * @property {Step[]} past
 * @property {Step[]} future
 * @property {string | null} gesture edits made in one gesture are undone together
 * @property {boolean} solving from a change until its final result
 * @property {boolean} searching whether the solver itself is at work, and can be stopped
 * @property {boolean} fresh whether the results in the plan belong to it as it is now
 * @property {string | null} estimate why the results are only an estimate
 * @property {string | null} failure why the last solve gave no result
 * @property {Sample[]} progress of the running solve
 * @property {number | null} selected a place's key
 * @property {number | null} hovered
 * @property {number} dragging the revision at which a marker was picked up, or 0
 * @property {boolean} printing
 * @property {Record<string, any>} prefs settings of this browser, not of the plan
 */

/** @typedef {(state: State) => State} Update */

export const DEFAULT_PREFS = {
  units: 'km',
  theme: 'auto',
  navigator: 'google',
  timeLimitS: 60,
  method: 'cut',
  tileUrl: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
};

// The history is cut from its old end when its plans hold more features than this.
const HISTORY_FEATURES = 250_000;

/** @type {(plan?: Plan, prefs?: State['prefs']) => State} */
export function initialState(plan = EMPTY_PLAN, prefs = {}) {
  return solveAgain({
    plan,
    revision: 0,
    generation: 0,
    past: [],
    future: [],
    gesture: null,
    solving: false,
    searching: false,
    fresh: false,
    estimate: null,
    failure: null,
    progress: [],
    selected: null,
    hovered: null,
    dragging: 0,
    printing: false,
    prefs: { ...DEFAULT_PREFS, ...prefs },
  });
}

/** Whether the results on show are those of the plan before its last change. */
export const isStale = (/** @type {State} */ { solving, fresh }) => solving && !fresh;

/** @type {Update} */
export function solveAgain(state) {
  const solving = places(state.plan).length > 1;
  const selected = placeOf(state.plan, state.selected) ? state.selected : null;
  return {
    ...state,
    revision: state.revision + 1,
    solving,
    searching: false,
    fresh: false,
    failure: null,
    progress: [],
    selected,
  };
}

/**
 * @param {State} state
 * @param {Step} step
 */
function remember({ past }, step) {
  const steps = [...past, step];
  let features = 0;
  const tooOld = steps.findLastIndex(({ plan }) => {
    features += plan.features.length;
    return features > HISTORY_FEATURES;
  });
  return steps.slice(tooOld + 1);
}

/** @type {(state: State, label: string, plan: Plan, gesture?: string) => State} */
function edited(state, label, plan, gesture) {
  const continues = gesture !== undefined && gesture === state.gesture;
  const past = continues ? state.past : remember(state, { plan: state.plan, label, replaces: false });
  return { ...state, plan, past, future: [], gesture: gesture ?? null };
}

/**
 * An edit that can be undone, and is solved.
 * @param {string} label completes "Undo …"
 * @param {(plan: Plan) => Plan} change
 * @param {string} [gesture]
 * @returns {Update}
 */
export function editPlan(label, change, gesture) {
  return (state) => solveAgain(edited(state, label, change(state.plan), gesture));
}

/**
 * Changes a name or notes. The tour stands, unless the solver's messages may quote the old name.
 * @type {(key: number, changes: {name?: string, notes?: string}, gesture?: string) => Update}
 */
export function annotate(key, changes, gesture) {
  return (state) => {
    const label = 'name' in changes ? 'renaming' : 'editing notes';
    const next = edited(state, label, setProperties(state.plan, key, changes), gesture);
    return 'name' in changes && quotesNames(state) ? solveAgain(next) : next;
  };
}

/** @param {State} state */
const quotesNames = ({ plan, failure }) => Boolean(failure || totalsOf(plan).explanation || totalsOf(plan).warnings);

/**
 * Sets a default name, if the place is still where it was and still wants one. It is no step of its own.
 * @type {(key: number, position: number[], name: string | undefined) => Update}
 */
export function giveName(key, position, name) {
  return (state) => {
    const place = placeOf(state.plan, key);
    if (!place || !wantsName(place) || place.geometry.coordinates !== position) return state;
    const next = { ...state, plan: setProperties(state.plan, key, { name }) };
    return state.fresh && quotesNames(state) ? solveAgain(next) : next;
  };
}

/** @type {(state: State) => State} */
const turnedPage = (state) => ({ ...state, generation: state.generation + 1, selected: null, hovered: null });

/** @type {(label: string, plan: Plan) => Update} */
export function replacePlan(label, plan) {
  return (state) => {
    const past = remember(state, { plan: state.plan, label, replaces: true });
    return solveAgain(turnedPage({ ...state, plan, past, future: [], gesture: null }));
  };
}

/** @type {(from: 'past' | 'future', to: 'past' | 'future') => Update} */
function travel(from, to) {
  return (state) => {
    const step = state[from].at(-1);
    if (!step || state.dragging) return state;
    const moved = { [from]: state[from].slice(0, -1), [to]: [...state[to], { ...step, plan: state.plan }] };
    const next = { ...state, ...moved, plan: step.plan, gesture: null };
    return solveAgain(step.replaces ? turnedPage(next) : next);
  };
}

export const undo = travel('past', 'future');
export const redo = travel('future', 'past');

/** @type {Update} */
export const endGesture = (state) => ({ ...state, gesture: null });

/** @type {Update} */
export const startDrag = (state) => ({ ...state, dragging: state.revision, gesture: null });

/** @type {Update} */
export const endDrag = (state) => solveAgain({ ...state, dragging: 0, gesture: null });

/**
 * Shows a result. One for an older revision is dropped, except in a drag, where it keeps the tour close behind.
 * @type {(revision: number, solved: Plan, estimate: string | null) => Update}
 */
export function showResult(revision, solved, estimate) {
  return (state) => {
    const fresh = revision === state.revision;
    if (!fresh && !(state.dragging && revision >= state.dragging)) return state;
    return { ...state, plan: withResults(state.plan, solved), fresh, estimate };
  };
}

/** @type {(revision: number, searching: boolean) => Update} */
export function setSearching(revision, searching) {
  return (state) => (revision === state.revision ? { ...state, searching, progress: [] } : state);
}

/** @type {(revision: number, sample: Sample) => Update} */
export function addSample(revision, sample) {
  return (state) => (revision === state.revision ? { ...state, progress: [...state.progress, sample] } : state);
}

/** @type {(revision: number, failure: string | null) => Update} */
export function endSolve(revision, failure) {
  return (state) => {
    if (revision !== state.revision || state.dragging) return state;
    return { ...state, solving: false, failure, fresh: state.fresh && failure === null };
  };
}

/** @type {(key: number | null) => Update} */
export const select = (key) => (state) => ({ ...state, selected: key, gesture: null });

/** @type {(key: number | null) => Update} */
export const hover = (key) => (state) => ({ ...state, hovered: key });

/** @type {(printing: boolean) => Update} */
export const setPrinting = (printing) => (state) => ({ ...state, printing });

/** @type {(changes: State['prefs']) => Update} */
export const setPrefs = (changes) => (state) => ({ ...state, prefs: { ...state.prefs, ...changes } });

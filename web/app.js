// What every part of the page shares: the store, the planner, the map, and the places where parts plug in.

import { operations } from './engine/operations.js';
import { framePlan } from './map/framing.js';
import { createMap } from './map/map.js';
import { load } from './milkrun.js';
import { addPlaces, places, withKeys } from './state/plan.js';
import { editPlan, replacePlan, solveAgain } from './state/updates.js';
import { byId, h } from './ui/dom.js';
import { dismissToast } from './ui/toast.js';
import { updatePositions } from './views/actions.js';
import { offerUndo, showWarnings } from './views/messages.js';

/** @import { Plan } from './state/plan.js' */
/** @import { State } from './state/updates.js' */
/** @typedef {ReturnType<typeof import('./state/store.js').createStore<State>>} Store */
/** @typedef {{name: string, detail?: string, position: number[]}} Match a place that a search found */
/** @typedef {(query: string, options: {signal: AbortSignal, center: number[]}) => Promise<Match[]>} SearchSource */

/**
 * @typedef {object} SolveStep
 * @property {Plan} plan
 * @property {AbortSignal} signal aborts at the next edit
 * @property {boolean} dragging
 * @property {(plan: Plan, options?: {estimate?: string}) => Promise<Plan>} solve solves a plan and shows the result
 * @property {(solved: Plan) => void} show replaces the result that is shown
 */

/** @typedef {ReturnType<typeof createApp>} App */

/** @param {Store} store */
export function createApp(store) {
  /** @type {ReturnType<typeof load> | undefined} */
  let loading;

  const app = {
    store,
    map: createMap(byId('map')),

    /** The planner. If its module could not be loaded, the next use tries again. */
    get planner() {
      loading ??= load({ warmUp: false }).catch((error) => {
        loading = undefined;
        throw error;
      });
      return loading;
    },

    /** The module's other operations, which never wait behind a solve. */
    operations: async () => operations(await app.planner),

    /**
     * Reads coordinates as people type them, or a map link.
     * @param {string} text
     */
    async readPosition(text) {
      const { lon, lat } = await (await app.operations()).json('position', { text });
      return [lon, lat];
    },

    /** Groups of the settings that other parts add their fields to. */
    slots: { travel: h('div', { class: 'slot' }), advanced: h('div', { class: 'slot' }) },

    hooks: {
      /** @type {(step: SolveStep) => Promise<unknown>} wraps every solve */
      solve: ({ plan, solve }) => solve(plan),
      /** @type {SearchSource[]} */
      searchSources: [],
    },

    /**
     * Shows another plan, or adds its places to the open one. Either can be undone.
     * @param {Plan} plan
     * @param {{add?: boolean, label?: string, warnings?: string[]}} [options] `label` names the source
     */
    openPlan(plan, { add = false, label = 'the plan', warnings = [] } = {}) {
      const occupied = places(store.state.plan).length > 0;
      dismissToast();
      if (add && occupied) {
        updatePositions(
          store,
          editPlan('adding stops', (open) => addPlaces(open, plan)),
        );
        framePlan(app);
      } else {
        store.update(replacePlan('opening a plan', withKeys(plan)));
        if (occupied) offerUndo(store, `Opened ${label}. The plan you had is kept in “Earlier plans”.`);
      }
      showWarnings(warnings);
    },

    solveAgain: () => store.update(solveAgain),
  };
  return app;
}

// The one store. State is immutable: an update is a pure function from one state to the next.

/**
 * @template S
 * @param {S} initial
 */
export function createStore(initial) {
  let state = initial;
  /** @type {Set<() => void>} */
  const watchers = new Set();
  let notifying = false;

  // A watcher may itself update the store; then all are asked again, until the state rests.
  function notify() {
    notifying = true;
    let seen;
    while (seen !== state) {
      seen = state;
      for (const watcher of watchers) {
        try {
          watcher();
        } catch (error) {
          reportError(error); // one broken view must not stop the others, autosave least of all
        }
      }
    }
    notifying = false;
  }

  return {
    get state() {
      return state;
    },

    /** @param {(state: S) => S} change */
    update(change) {
      state = change(state);
      if (!notifying) notify();
    },

    /**
     * Calls `react` now, and again whenever one of the values that `pick` lists is another.
     * @param {(state: S) => unknown[]} pick
     * @param {(state: S) => unknown} react
     * @returns {() => void} stops watching
     */
    watch(pick, react) {
      let last = pick(state);
      const watcher = () => {
        const next = pick(state);
        if (next.length === last.length && next.every((value, i) => Object.is(value, last[i]))) return;
        last = next;
        react(state);
      };
      watchers.add(watcher);
      react(state);
      return () => watchers.delete(watcher);
    },
  };
}

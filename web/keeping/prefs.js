// Keeps the settings that belong to this browser and not to a plan, and applies the theme.

import { DEFAULT_PREFS } from '../state/updates.js';

const KEY = 'milkrun.prefs';
const VERSION = 1;

/** @returns {Record<string, unknown>} */
export function restorePrefs() {
  try {
    const { version, prefs } = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    return version === VERSION ? prefs : {};
  } catch {
    return {};
  }
}

/** @param {import('../app.js').App} app */
export function mountPrefs({ store }) {
  let last = store.state.prefs;
  store.watch(
    (state) => [state.prefs],
    ({ prefs }) => {
      const changes = Object.entries(prefs).filter(([name, value]) => value !== last[name]);
      last = prefs;
      if (changes.length > 0) saveChanges(Object.fromEntries(changes));
    },
  );

  const darkSystem = matchMedia('(prefers-color-scheme: dark)');
  function applyTheme() {
    const { theme } = store.state.prefs;
    const dark = theme === DEFAULT_PREFS.theme ? darkSystem.matches : theme === 'dark';
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  }
  darkSystem.addEventListener('change', applyTheme);
  store.watch((state) => [state.prefs.theme], applyTheme);
}

/**
 * Only changes are written, so that another tab's stay and untouched defaults follow new releases.
 * @param {Record<string, unknown>} changes
 */
function saveChanges(changes) {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, prefs: { ...restorePrefs(), ...changes } }));
  } catch {
    // The settings last for this visit. Autosave tells the user what is wrong with storage.
  }
}

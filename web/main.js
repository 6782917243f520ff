// Starts the page: restores the store, then mounts each part on it.

import { createApp } from './app.js';
import { mountNaming } from './atlas/naming.js';
import { mountAddresses } from './geocode/index.js';
import { mountAutosave, restorePlan } from './keeping/autosave.js';
import { mountFiles } from './keeping/files.js';
import { mountOffline } from './keeping/offline.js';
import { mountPrefs, restorePrefs } from './keeping/prefs.js';
import { mountLinks } from './keeping/share.js';
import { mountBase } from './map/base.js';
import { mountMapControls } from './map/controls.js';
import { mountFraming } from './map/framing.js';
import { mountMarkers } from './map/markers.js';
import { mountRoute } from './map/route.js';
import { mountRoads } from './roads/index.js';
import { mountSolving } from './solving/runner.js';
import { createStore } from './state/store.js';
import { initialState } from './state/updates.js';
import { mountEditor } from './views/editor.js';
import { mountItinerary } from './views/itinerary.js';
import { mountMessages } from './views/messages.js';
import { mountOrdering } from './views/ordering.js';
import { mountProgress } from './views/progress.js';
import { mountRunSheet } from './views/run-sheet.js';
import { mountSearch } from './views/search.js';
import { mountSettings } from './views/settings.js';
import { mountSheet } from './views/sheet.js';
import { mountShortcuts } from './views/shortcuts.js';
import { mountSummary } from './views/summary.js';
import { mountTimeline } from './views/timeline.js';
import { mountToolbar } from './views/toolbar.js';
import { mountWelcome } from './views/welcome.js';

const PARTS = [
  ...[mountPrefs, mountSheet, mountToolbar, mountWelcome, mountSummary, mountProgress, mountMessages, mountTimeline],
  ...[mountSettings, mountOrdering, mountItinerary, mountEditor, mountSearch, mountShortcuts, mountRunSheet],
  ...[mountFraming, mountBase, mountRoute, mountMarkers, mountMapControls, mountNaming],
  ...[mountAutosave, mountFiles, mountLinks, mountOffline],
  ...[mountRoads, mountAddresses],
];

const app = createApp(createStore(initialState(restorePlan(), restorePrefs())));
for (const mount of PARTS) mount(app);

// Last, so that the first solve already runs through every hook.
mountSolving(app);

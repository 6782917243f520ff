// What the page has to say about a plan: errors, warnings, why it runs late, and when to leave.

import { clock, count, minutesOf } from '../format.js';
import { places, setSettings, settingsOf } from '../state/plan.js';
import { editPlan, solveAgain, undo } from '../state/updates.js';
import { totalsOf } from '../state/visits.js';
import { openDialog } from '../ui/dialog.js';
import { h } from '../ui/dom.js';
import { setNotice } from '../ui/notices.js';
import { messageOf, toast } from '../ui/toast.js';

/** @import { App, Store } from '../app.js' */
/** @import { State } from '../state/updates.js' */
/** @import { Notice } from '../ui/notices.js' */

const WARNINGS_IN_NOTICE = 3;

/**
 * Says what was just done, with a button that undoes it. It is withdrawn at the next edit.
 * @param {Store} store
 * @param {string} text
 */
export function offerUndo(store, text) {
  const { past } = store.state;
  const withdraw = toast(text, { action: { label: 'Undo', run: () => store.update(undo) } });
  const stop = store.watch(
    (state) => [state.past],
    (state) => {
      if (state.past === past) return;
      withdraw();
      stop();
    },
  );
}

/**
 * @param {string[]} warnings
 * @returns {Notice | null}
 */
function warningNotice(warnings) {
  if (warnings.length === 0) return null;
  const sentences = warnings.map(messageOf);
  const list = () => h('ul', { tabindex: 0 }, ...sentences.map((text) => h('li', {}, text)));
  const showAll = {
    label: `Show all ${warnings.length}`,
    run: () => openDialog({ title: count(warnings.length, 'warning'), body: list() }),
  };
  const actions = warnings.length > WARNINGS_IN_NOTICE ? [showAll] : [];
  return { kind: 'warning', text: sentences.slice(0, WARNINGS_IN_NOTICE).join('\n'), actions };
}

/** @type {string[]} what reading the open plan's file warned of */
let fileWarnings = [];

/** @param {string[]} warnings shown until they are dismissed or another plan is opened */
export function showWarnings(warnings) {
  fileWarnings = warnings;
  const notice = warningNotice(warnings);
  notice?.actions?.push({ label: 'Dismiss', run: () => setNotice('file', null) });
  setNotice('file', notice);
}

/** @param {App} app */
export function mountMessages({ store }) {
  let { generation } = store.state;
  store.watch(
    (state) => [state.generation],
    () => showWarnings([]),
  );
  store.watch(
    (state) => [state.failure],
    (state) => setNotice('failure', failureNotice(store, state)),
  );
  store.watch(
    (state) => [state.solving, state.estimate, state.failure, state.generation, totalsOf(state.plan).status],
    (state) => {
      // During a solve the last messages stay, dimmed, so that the list below them does not jump.
      document.body.classList.toggle('solving', state.solving);
      if (state.solving && state.generation === generation) return;
      ({ generation } = state);
      const totals = state.fresh && !state.solving ? totalsOf(state.plan) : {};
      const warnings = String((state.estimate === null && totals.warnings) || '').split('\n');
      setNotice(
        'result-explanation',
        totals.explanation ? { kind: 'error', text: messageOf(totals.explanation) } : null,
      );
      setNotice('result-warnings', warningNotice(warnings.filter((text) => isNews(text, totals.explanation))));
      setNotice('result-departure', departureNotice(store, totals.latest_start));
    },
  );
}

/** @type {(warning: string, explanation?: string) => boolean} */
const isNews = (warning, explanation) =>
  warning !== '' && !explanation?.includes(warning) && !fileWarnings.includes(warning);

/**
 * @param {Store} store
 * @param {State} state
 * @returns {Notice | null}
 */
function failureNotice(store, { failure, past }) {
  if (!failure) return null;
  const actions = [{ label: 'Try again', run: () => store.update(solveAgain) }];
  if (past.length > 0) actions.push({ label: 'Undo', run: () => store.update(undo) });
  return { kind: 'error', text: `${failure} Your plan is unchanged.`, actions };
}

/**
 * @param {Store} store
 * @param {string | undefined} latest
 * @returns {Notice | null}
 */
function departureNotice(store, latest) {
  const { plan } = store.state;
  if (!latest || !places(plan).some(({ properties }) => properties.opens || properties.closes)) return null;
  const start = clock(latest);
  if (minutesOf(start) <= minutesOf(settingsOf(plan).departure ?? start)) return null;
  const apply = () => store.update(editPlan('leaving later', (open) => setSettings(open, { start })));
  return {
    text: `You can leave as late as ${start}, keep every window and finish no later.`,
    actions: [{ label: `Leave at ${start}`, run: apply }],
  };
}

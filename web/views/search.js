// The search box: finds towns, typed coordinates and whatever other sources offer, and adds the one chosen.

import { searchTowns } from '../atlas/towns.js';
import { coordinates } from '../format.js';
import { framePlan } from '../map/framing.js';
import { nearLongitude, positionOf } from '../map/geometry.js';
import { depotOf } from '../state/plan.js';
import { byId, fill, h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { addStop } from './actions.js';

/** @import { App, Match } from '../app.js' */
/** @typedef {Match & {unnamed?: boolean}} Offer */

// Other sources ask a server, so they wait for a pause in the typing.
const PAUSE_MS = 350;

/** @param {App} app */
export function mountSearch(app) {
  const list = h('ul', { id: 'search-matches', role: 'listbox', 'aria-label': 'Places found', tabindex: -1 });
  const note = h('p', { class: 'hint', role: 'status' });
  const popup = h('div', { class: 'popup', hidden: true, onmousedown: (event) => event.preventDefault() }, list, note);
  const input = h('input', {
    ...{ type: 'search', role: 'combobox', autocomplete: 'off', spellcheck: 'false', enterkeyhint: 'go' },
    ...{
      'aria-label': 'Search for a place',
      'aria-controls': list.id,
      'aria-expanded': 'false',
      'aria-autocomplete': 'list',
    },
  });
  fill(byId('search'), icon('search'), input, popup);

  /** @type {Offer[]} */
  let offers = [];
  let active = 0;
  let searching = new AbortController();

  /** @type {(found: Offer[], message: string) => void} */
  function show(found, message) {
    active = Math.max(found.indexOf(offers[active]), 0);
    offers = found;
    fill(list, ...found.map(option));
    list.hidden = found.length === 0;
    fill(note, message);
    popup.hidden = found.length === 0 && !message;
    input.ariaExpanded = String(found.length > 0);
    activate(active);
  }

  /** @type {(offer: Offer, i: number) => HTMLElement} */
  function option(offer, i) {
    const text = h('span', {}, h('b', {}, offer.name), h('span', { class: 'hint' }, offer.detail));
    return h('li', { id: `search-match-${i}`, role: 'option', onclick: () => choose(offer) }, icon('place'), text);
  }

  /** @param {number} index */
  function activate(index) {
    active = index;
    for (const [i, item] of [...list.children].entries()) item.ariaSelected = String(i === index);
    if (offers[index]) input.setAttribute('aria-activedescendant', list.children[index].id);
    else input.removeAttribute('aria-activedescendant');
    list.children[index]?.scrollIntoView({ block: 'nearest' });
  }

  function close() {
    searching.abort();
    show([], '');
  }

  /** @param {Offer} offer */
  function choose(offer) {
    close();
    input.value = '';
    addOffer(app, offer);
  }

  function search() {
    close();
    searching = new AbortController();
    const query = input.value.trim();
    if (query.length >= 2) gather(app, query, searching.signal, show);
  }

  input.addEventListener('input', search);
  input.addEventListener('focus', search);
  input.addEventListener('blur', close);
  input.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && offers.length > 0) activate((active + step + offers.length) % offers.length);
    else if (event.key === 'Enter' && offers[active] && !event.isComposing) choose(offers[active]);
    else if (event.key === 'Escape' && !popup.hidden) close();
    else return;
    event.preventDefault();
  });
  app.store.watch(
    (state) => [Boolean(depotOf(state.plan))],
    ({ plan }) => input.setAttribute('placeholder', depotOf(plan) ? 'Search to add a stop' : 'Search for your depot'),
  );
}

/**
 * Asks every source, and shows what there is as each answers.
 * @param {App} app
 * @param {string} query
 * @param {AbortSignal} signal
 * @param {(found: Offer[], message: string) => void} show
 */
function gather(app, query, signal, show) {
  const center = positionOf(app.map.getCenter());
  const pause = new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  const typed = typedPosition(app, query);
  const remote = app.hooks.searchSources.map(async (source) => {
    await pause;
    return signal.aborted || (await typed).length > 0 ? [] : source(query, { signal, center });
  });
  const sources = [typed, searchTowns(query, center), ...remote];
  /** @type {Offer[][]} */
  const answers = sources.map(() => []);
  let [pending, failed] = [sources.length, false];
  sources.forEach(async (source, i) => {
    answers[i] = await source.catch(() => {
      failed = true;
      return [];
    });
    pending--;
    if (signal.aborted) return;
    const nothing = answers.flat().length > 0 ? '' : pending > 0 ? 'Searching…' : 'No place found.';
    show(answers.flat(), failed ? `${nothing} The address search did not answer, so only towns are listed.` : nothing);
  });
}

/**
 * @param {App} app
 * @param {string} query
 * @returns {Promise<Offer[]>}
 */
async function typedPosition(app, query) {
  const position = /\d\D+\d/.test(query) && (await app.readPosition(query).catch(() => undefined));
  return position ? [{ name: coordinates(position), detail: 'Coordinates', position, unnamed: true }] : [];
}

/** @type {(app: App, offer: Offer) => void} */
function addOffer(app, { name, position, unnamed }) {
  const { map, store } = app;
  const first = !depotOf(store.state.plan);
  addStop(store, position, unnamed ? undefined : name);
  const inView = map
    .getBounds()
    .pad(-0.1)
    .contains([position[1], nearLongitude(position[0], map.getCenter().lng)]);
  if (first || !inView) framePlan(app);
}

// Shows what was found for each row. A doubtful row stays out unless the user picks a match.

import { button, choice } from '../ui/controls.js';
import { openDialog } from '../ui/dialog.js';
import { fill, h } from '../ui/dom.js';
import { judge } from './doubt.js';
import { lookUp } from './lookup.js';
import { describe } from './photon.js';

/** @import { Match } from './photon.js' */
/** @import { Row } from './table.js' */

/**
 * @typedef {object} Item
 * @property {string} label
 * @property {string} address
 * @property {Match[]} matches
 * @property {string} [doubt]
 * @property {Match} [chosen]
 */

/**
 * @param {string} server
 * @param {Row[]} rows
 * @param {Match[][]} found for the first rows; the rest were not looked up
 * @returns {Promise<(Match | undefined)[] | null>} the match for each row, or null if cancelled
 */
export async function review(server, rows, found) {
  const items = rows.map(({ label, address }, i) => ({ label, ...assess(address, found[i]) }));
  const doubtful = items.filter((item) => item.doubt);
  const sure = items.filter((item) => !item.doubt);
  const closing = new AbortController();
  let accepted = false;

  const accept = button(
    '',
    () => {
      accepted = true;
      dialog.close();
    },
    { kind: 'primary' },
  );
  function count() {
    const placed = items.filter((item) => item.chosen).length;
    accept.textContent = `Place ${placed} of ${items.length}`;
    accept.disabled = placed === 0;
  }
  /** @param {Item[]} some */
  const list = (some) =>
    h(
      'ul',
      { class: 'matches' },
      ...some.map((item) => itemView(item, count, (text) => lookUp(server, text, closing.signal))),
    );

  const sureList = h('details', { hidden: sure.length === 0 }, h('summary', {}, `${sure.length} found word for word`));
  sureList.addEventListener('toggle', () => sureList.append(list(sure)), { once: true });
  sureList.open = doubtful.length === 0;
  const advice = `${doubtful.length} of ${items.length} to check. Pick a match, or correct the address and search again. A row with no match is left out.`;
  count();
  const dialog = openDialog({
    title: 'Check the addresses',
    wide: true,
    body: [...(doubtful.length > 0 ? [h('p', {}, advice), list(doubtful)] : []), sureList],
    actions: [button('Cancel', () => dialog.close()), accept],
  });
  await dialog.closed;
  closing.abort();
  return accepted ? items.map((item) => item.chosen) : null;
}

/**
 * @param {string} address
 * @param {Match[] | undefined} matches
 * @returns {Omit<Item, 'label'>}
 */
function assess(address, matches) {
  if (!matches) return { address, matches: [], doubt: 'Not looked up' };
  const { sure, doubt } = judge(address, matches);
  return { address, matches, doubt, chosen: sure };
}

/**
 * @param {Item} item changed in place
 * @param {() => void} onChange
 * @param {(address: string) => Promise<Match[]>} search
 */
function itemView(item, onChange, search) {
  const input = h('input', { type: 'text', value: item.address, 'aria-label': `Address of ${item.label}` });
  const verdict = h('span', { class: 'doubt', role: 'status' });
  const picker = h('div', { class: 'match-line' });
  function draw() {
    verdict.textContent = item.doubt ?? '';
    picker.hidden = item.matches.length === 0;
    fill(picker, ...matchPicker(item, onChange));
  }
  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    const address = input.value;
    verdict.textContent = 'Searching…';
    try {
      Object.assign(item, assess(address, await search(address)));
      draw();
      onChange();
    } catch (error) {
      verdict.textContent = /** @type {Error} */ (error).message;
    }
  }
  draw();
  const again = h('button', { class: 'button', 'aria-label': `Search again for ${item.label}` }, 'Search again');
  return h(
    'li',
    {},
    h('p', {}, h('strong', {}, item.label), ' ', verdict),
    h('form', { class: 'match-line', onsubmit }, input, again),
    picker,
  );
}

/**
 * @param {Item} item
 * @param {() => void} onChange
 */
function matchPicker(item, onChange) {
  const link = h('a', { target: '_blank', rel: 'noopener' }, 'See on a map');
  function pointLink() {
    const [lon, lat] = item.chosen?.position ?? [];
    link.hidden = !item.chosen;
    link.href = `https://www.openstreetmap.org/?mlat=${lat}&mlon=${lon}#map=17/${lat}/${lon}`;
  }
  const options = item.matches.map((match, i) => {
    const { name, detail } = describe(match);
    return /** @type {const} */ ([String(i), detail ? `${name}, ${detail}` : name]);
  });
  const current = String(item.chosen ? item.matches.indexOf(item.chosen) : -1);
  const select = choice([['-1', 'Leave out, or pick a match…'], ...options], current, (value) => {
    item.chosen = item.matches[Number(value)];
    pointLink();
    onChange();
  });
  select.ariaLabel = `Match for ${item.label}`;
  pointLink();
  return [select, link];
}

// The first rows of a table, with a menu above each column that says what it means.

import { choice } from '../ui/controls.js';
import { h } from '../ui/dom.js';

/** @import { Options, Reading } from './reader.js' */

/** @type {[string, string][]} */
const MEANINGS = [
  ['name', 'Name'],
  ['lat', 'Latitude'],
  ['lon', 'Longitude'],
  ['position', 'Coordinates or link'],
  ['address', 'Address'],
  ['service_min', 'Service time'],
  ['opens', 'Opens'],
  ['closes', 'Closes'],
  ['window', 'Time window'],
  ['role', 'Role'],
  ['pin', 'Pin'],
  ['other', 'Keep as it is'],
];

/**
 * Gives one column a meaning. The column that had it takes over the old one, so two axes trade places in one step.
 * @param {string[]} fields
 * @param {number} column
 * @param {string} field
 */
function reassigned(fields, column, field) {
  const axes = ['lat', 'lon'];
  const rivals = field === 'position' ? axes : axes.includes(field) ? ['position'] : [];
  const traded = axes.includes(field) && axes.includes(fields[column]) ? fields[column] : 'other';
  return fields.map((old, i) => {
    if (i === column) return field;
    if (old === field && field !== 'address') return traded;
    return rivals.includes(old) ? 'other' : old;
  });
}

/**
 * @param {Reading} reading
 * @param {(changes: Options) => void} correct
 */
export function cellsTable({ columns = [], rows = [], rowCount }, correct) {
  const choose = (/** @type {number} */ column, /** @type {string} */ field) => {
    const fields = reassigned(
      columns.map((other) => other.field),
      column,
      field,
    );
    for (const [i, other] of columns.entries()) other.field = fields[i];
    correct({ columns: fields.map((field, i) => ({ field, column: String(i + 1) })) });
  };
  const heads = columns.map(({ header, field }, i) => {
    const menu = choice(MEANINGS, field, (chosen) => choose(i, chosen));
    menu.id = `import-column-${i + 1}`;
    return h(
      'th',
      { scope: 'col', class: field === 'other' ? 'unused' : null },
      h('label', { for: menu.id }, header),
      menu,
    );
  });
  const lines = rows.map(({ number, cells, leftOut }) =>
    h(
      'tr',
      { class: leftOut ? 'left-out' : null },
      h('th', { scope: 'row' }, leftOut ? `${number} (no place)` : String(number)),
      ...columns.map(({ field }, i) => h('td', { class: field === 'other' ? 'unused' : null }, cells[i])),
    ),
  );
  return h(
    'table',
    { class: 'table' },
    rowCount > rows.length && h('caption', {}, `The first ${rows.length} of ${rowCount.toLocaleString('en')} rows`),
    h('thead', {}, h('tr', {}, h('th', { scope: 'col' }, 'Row'), ...heads)),
    h('tbody', {}, ...lines),
  );
}

// The report's tables, in Markdown.

import { excess, formatPercent, formatRatio, formatSeconds, formatWhole, gap, meanOf, timeRatio } from './figures.js';
import { chargedSeconds } from './statistics.js';

/** @import { Row, Solver } from './types.js' */
/** @typedef {{ heading: string, cell: (row: Row) => string, mean?: (rows: Row[]) => string }} Column */

/** @type {(heading: string, figure: (row: Row) => number | undefined, write: typeof formatWhole) => Column} */
const plain = (heading, figure, write) => ({ heading, cell: (row) => write(figure(row)) });

/** @type {(heading: string, solver: Solver, other: Solver) => Column} */
function ratio(heading, solver, other) {
  /** @param {Row} row */
  const figure = (row) => timeRatio(row, solver, other);
  return { ...plain(heading, figure, formatRatio), mean: (rows) => formatRatio(meanOf(rows, figure)) };
}

/** @type {(heading: string, solver: Solver, field?: 'seconds' | 'firstRunSeconds') => Column} */
function time(heading, solver, field = 'seconds') {
  /** @param {Row} row */
  const charged = ({ answers: { [solver]: answer }, limit }) =>
    answer && chargedSeconds({ ...answer, seconds: answer[field] ?? answer.seconds }, limit);
  return {
    heading,
    cell(row) {
      const answer = row.answers[solver];
      if (!answer) return '–';
      const text = answer.status === 'optimal' ? formatSeconds(charged(row)) : `> ${row.limit} s`;
      return answer.recorded ? `${text} (r)` : text;
    },
    mean: (rows) => formatSeconds(meanOf(rows, charged)),
  };
}

/** @type {Column[]} */
const COLUMNS = [
  { heading: 'File', cell: (row) => row.instance.name, mean: () => 'Geometric mean' },
  plain('Size', (row) => row.instance.nodes, formatWhole),
  time('Chromium', 'chromium'),
  time('First run', 'chromium', 'firstRunSeconds'),
  time('Native', 'native'),
  time('Concorde', 'concorde'),
  ratio('Chromium ÷ Concorde', 'chromium', 'concorde'),
  time('HiGHS', 'highs'),
  ratio('HiGHS ÷ Chromium', 'highs', 'chromium'),
  time("Paper's method", 'paper'),
  time("HiGHS, paper's model", 'highsPaper'),
  plain('First tour', (row) => row.answers.chromium?.firstTourSeconds, formatSeconds),
  plain('Nodes', (row) => row.answers.chromium?.nodes, formatWhole),
  plain('Gap', (row) => gap(row.answers.chromium), formatPercent),
  plain('Over best', excess, formatPercent),
  plain('MB', (row) => row.answers.chromium?.memoryMB, formatWhole),
  plain('Native MB', (row) => row.answers.native?.memoryMB, formatWhole),
];

/**
 * One line for each row and one of means, in the columns that have a figure.
 * @param {Row[]} rows
 */
export function resultTable(rows) {
  const columns = COLUMNS.filter((column) => rows.some((row) => column.cell(row) !== '–'));
  return [
    columns.map((column) => column.heading),
    ...rows.map((row) => columns.map((column) => column.cell(row))),
    columns.map((column) => column.mean?.(rows) ?? ''),
  ];
}

/**
 * @param {string[][]} table with its headings first
 * @param {number} [textColumns] how many are set flush left
 */
export function markdown(table, textColumns = 1) {
  const widths = table[0].map((_, k) => Math.max(3, ...table.map((row) => row[k].length)));
  const rule = widths.map((width, k) => (k < textColumns ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  /** @param {string[]} row */
  const line = (row) => row.map((cell, k) => (k < textColumns ? cell.padEnd(widths[k]) : cell.padStart(widths[k])));
  return table
    .toSpliced(1, 0, rule)
    .map((row) => `| ${line(row).join(' | ')} |`)
    .join('\n');
}

// The benchmark's command line.

import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from './tool.js';

const QUICK_LIMIT = 5;
const OPTIONAL = ['native', 'concorde', 'highs'];

/** @typedef {ReturnType<typeof parse>} Options */

/** @param {string[]} sets */
const usage = (sets) => `Usage: make bench ARGS='[SET...] [options]'

Prints Markdown tables, and fails if an answer is wrong. With no SET it runs all:
  ${sets.join(' ')}

  --quick            the smaller files only, with limits of at most ${QUICK_LIMIT} s, in about a minute
  --full             also native and Concorde in the sets that do not compare them,
                     Concorde where it is recorded to give up, and later Stops
  --files PATTERN    only files whose name matches this regular expression
  --without LIST     leave out any of ${OPTIONAL.join(',')}; for concorde, show its recorded times
  --limit SECONDS    in place of each set's own time limit
  --instances DIR    a folder with an optima.tsv (default ../shared/instances)

Concorde is the program that CONCORDE names, or concorde on PATH.`;

/**
 * Reads the arguments, or prints the usage and exits.
 * @param {string[]} sets
 */
export function readOptions(sets) {
  try {
    const options = parse(sets);
    if (!options.help) return options;
    console.log(usage(sets));
    process.exit(0);
  } catch (error) {
    console.error(`${/** @type {Error} */ (error).message}\n\n${usage(sets)}`);
    process.exit(2);
  }
}

/** @param {string[]} sets */
function parse(sets) {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      help: { type: 'boolean' },
      quick: { type: 'boolean' },
      full: { type: 'boolean' },
      files: { type: 'string' },
      without: { type: 'string' },
      limit: { type: 'string' },
      instances: { type: 'string' },
    },
  });
  const without = values.without?.split(',') ?? [];
  const unknown = positionals.find((set) => !sets.includes(set)) ?? without.find((name) => !OPTIONAL.includes(name));
  if (unknown !== undefined) throw new Error(`Unknown name "${unknown}".`);
  const limit = values.limit === undefined ? undefined : Number(values.limit);
  if (limit !== undefined && !(limit > 0)) throw new Error(`--limit ${values.limit} is not a number of seconds.`);
  return {
    ...values,
    sets: positionals.length > 0 ? positionals : sets,
    files: new RegExp(values.files ?? ''),
    without,
    /** @param {{ limit: number }} group */
    limitOf: (group) => limit ?? (values.quick ? Math.min(group.limit, QUICK_LIMIT) : group.limit),
    instances: resolve(values.instances ?? join(ROOT, '..', 'shared', 'instances')),
  };
}

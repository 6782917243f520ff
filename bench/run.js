// `make bench`: times milkrun and its peers, checks every answer, and prints Markdown.

import { availableParallelism, cpus } from 'node:os';
import { catalogue } from './catalogue.js';
import { Contest } from './contest.js';
import { GROUPS } from './groups.js';
import { PROBES } from './latency.js';
import { readOptions } from './options.js';
import { openBrowser } from './runners/browser.js';
import { findConcorde } from './runners/concorde.js';
import { markdown } from './tables.js';
import { buildTool } from './tool.js';

/** @import { Section } from './types.js' */

const LEGEND = `A time is to the proof: the median of three runs, or one run if that takes over a second.
In a ratio or a mean, an unproven file counts as ten times its limit. "First run" and "First tour"
are on a module that has solved nothing yet. Nodes, gap and MB are Chromium's; MB is the peak of
the page's process over a blank page. Native and Concorde are timed as whole processes.`;

const options = readOptions([...Object.keys(GROUPS), ...Object.keys(PROBES)]);
const concorde = options.without.includes('concorde') ? undefined : findConcorde();
buildTool();
const { instances, standIns } = catalogue(options.instances);
const browser = await openBrowser();
const contest = new Contest(browser, concorde, options);

try {
  printHeader();
  const targets = [['Set', 'Target', 'Measured', 'Holds']];
  const faults = [];
  for (const set of options.sets) {
    const section = await runSet(set);
    if (!section) continue;
    print(`### ${section.title}\n\n${markdown(section.table)}`);
    targets.push(
      ...section.targets.map(({ goal, measured, holds }) => [set, goal, measured, holds ? 'yes' : '**no**']),
    );
    faults.push(...section.faults);
  }
  if (targets.length > 1) print(`### Targets\n\n${markdown(targets, 4)}`);
  const list = [...new Set(faults)].map((fault) => `- ${fault}`).join('\n');
  print(list ? `### Faults\n\n${list}` : 'No answer failed its check.');
  process.exitCode = list ? 1 : 0;
} finally {
  await browser.close();
}

/** @param {string} text */
function print(text) {
  if (process.stderr.isTTY) process.stderr.write('\x1b[K');
  console.log(`${text}\n`);
}

function printHeader() {
  print(`${cpus()[0]?.model}, ${availableParallelism()} cores, Chromium ${browser.version}.`);
  print(LEGEND);
  if (standIns) print(`There is no optima.tsv in ${options.instances}, so the instances are seeded ones.`);
  print(
    concorde
      ? 'Concorde runs here, but for files marked (r), which it is recorded not to prove in 60 s.'
      : 'Concorde does not run here. Times marked (r) were recorded in optima.tsv, on another machine.',
  );
}

/**
 * @param {string} set
 * @returns {Promise<Section & { title: string } | undefined>} undefined if no file is chosen
 */
async function runSet(set) {
  const wanted = instances.filter((instance) => options.files.test(instance.name));
  const probe = PROBES[set];
  if (probe) {
    const chosen = probe.choose(wanted, options);
    return chosen.length > 0 ? { title: probe.title, ...(await probe.run(chosen, browser, options)) } : undefined;
  }
  const group = GROUPS[set];
  const chosen = wanted.filter(
    (instance) => group.includes(instance) && !(options.quick && instance.nodes > group.quickNodes),
  );
  const title = `${group.title} (limit ${options.limitOf(group)} s)`;
  return chosen.length > 0 ? { title, ...(await contest.run(group, chosen)) } : undefined;
}

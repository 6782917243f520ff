// The instances of a run: those of a folder with an optima.tsv, and the seeded ones.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeSeeded } from './seeded.js';
import { ROOT, tool } from './tool.js';

/** @import { Instance } from './types.js' */

/** @param {Instance} instance */
export const isPlan = (instance) => instance.name.endsWith('.geojson');

/** @type {(instance: Instance, ...folders: string[]) => boolean} */
export const isIn = (instance, ...folders) => folders.includes(instance.name.split('/')[0]);

/**
 * @param {string} folder
 * @returns {{ instances: Instance[], standIns: boolean }}
 */
export function catalogue(folder) {
  const standIns = !existsSync(join(folder, 'optima.tsv'));
  const known = standIns ? [] : [...listed(folder), ...examples(folder)];
  const instances = [...known, ...writeSeeded(join(ROOT, 'build', 'bench'), { standIns })];
  return { instances: instances.toSorted((a, b) => a.nodes - b.nodes), standIns };
}

/**
 * @param {string} folder
 * @returns {Instance[]}
 */
function listed(folder) {
  /** @type {{ File: string, Nodes: number, Best: number, Proven: boolean, Concorde: string }[]} */
  const entries = tool(['list', folder]);
  return entries.map((entry) => ({
    name: entry.File,
    path: join(folder, entry.File),
    nodes: entry.Nodes,
    best: entry.Best,
    proven: entry.Proven,
    recordedSeconds: entry.Concorde.startsWith('>') ? Infinity : Number(entry.Concorde) || undefined,
  }));
}

/**
 * @param {string} folder
 * @returns {Instance[]}
 */
function examples(folder) {
  const expected = join(folder, 'example', 'expected.json');
  if (!existsSync(expected)) return [];
  const { tour, distance_km: best } = JSON.parse(readFileSync(expected, 'utf8'))['bohemia.geojson'];
  const name = 'example/bohemia.geojson';
  return [{ name, path: join(folder, name), nodes: tour.length, best, proven: true }];
}

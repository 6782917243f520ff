// File helpers for the site build. Paths are relative to the repository's root.

import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';

/**
 * @param {string} folder
 * @returns {Promise<string[]>} every file below the folder, relative to it, sorted, with forward slashes
 */
export async function listFiles(folder) {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort();
}

/**
 * Writes a file, and the folders above it.
 * @param {string} path
 * @param {string | Uint8Array} content
 */
export async function write(path, content) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, content);
}

/** @param {string | Uint8Array} content */
export function sha256(content) {
  return createHash('sha256').update(content).digest('hex');
}

/**
 * Runs a slow step only if one of its input files has changed since it last ran.
 * @param {string} name
 * @param {string[]} inputs
 * @param {(folder: string) => Promise<unknown>} step fills the empty folder
 * @returns {Promise<string>} the folder, under build/
 */
export async function cached(name, inputs, step) {
  const folder = join('build', name);
  const stamp = `${folder}.inputs`;
  const hashes = (await Promise.all(inputs.map(async (path) => sha256(await readFile(path))))).join('\n');
  if (existsSync(folder) && existsSync(stamp) && (await readFile(stamp, 'utf8')) === hashes) return folder;
  await rm(stamp, { force: true });
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  await step(folder);
  await writeFile(stamp, hashes);
  return folder;
}

// Compiles the WebAssembly modules.

import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { write } from './files.js';
import { go, WASM_TARGET } from './go.js';

/** Each module's Go package, and its place in the site. */
export const MODULES = [
  { source: './wasm', target: 'web/engine/milkrun.wasm' },
  { source: './wasm/sheets', target: 'web/import/sheets.wasm' },
].filter(({ source }) => existsSync(`${source}/main.go`));

/** @param {string} site the folder to write into */
export async function buildWasm(site) {
  for (const { source, target } of MODULES) {
    // Under build/ the last output survives, so Go links again only after a change.
    const compiled = join('build', basename(target));
    await go(['build', '-trimpath', '-buildvcs=false', '-ldflags=-s -w', '-o', compiled, source], WASM_TARGET);
    await write(join(site, target), await readFile(compiled));
  }
}

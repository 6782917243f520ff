// Builds the map that stands in for tiles: Natural Earth's land and borders, and GeoNames' towns.
//
//   land/world.json, towns/world.json   coarse outlines and large cities
//   land/C-R.json, towns/C-R.json       one region in full; absent where there is nothing
//   names/L.json                        every town that starts with one letter, for the search
//   index.json                          which files there are

import { join } from 'node:path';
import { write } from '../site/files.js';
import { outlineFiles } from './outlines.js';
import { townFiles } from './towns.js';

/** @param {string} folder */
export async function buildMapData(folder) {
  const files = new Map([...outlineFiles(), ...townFiles()]);
  for (const [name, content] of files) await write(join(folder, `${name}.json`), JSON.stringify(content));
  await write(join(folder, 'index.json'), JSON.stringify([...files.keys()]));
}

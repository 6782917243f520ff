// Remembers what a server answered for an address, so that a table is never looked up
// twice and an interrupted one goes on where it stopped. It uses IndexedDB, which leaves
// localStorage to the plans. Where that is blocked or full, it remembers until a reload.

/** @import { Match } from './photon.js' */
/** @typedef {{matches: Match[], time: number}} Entry */

const DATABASE = 'milkrun-addresses';
const VERSION = 1;
const STORE = 'matches';
const KEEP_MS = 30 * 24 * 3600 * 1000;

/** @type {Map<string, Entry>} */
const unsaved = new Map();

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function settled(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function openDatabase() {
  const request = indexedDB.open(DATABASE, VERSION);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  return settled(request);
}

/**
 * @template T
 * @param {(store: IDBObjectStore) => IDBRequest<T>} action
 * @returns {Promise<T | undefined>} undefined if storage fails
 */
async function withStore(action) {
  try {
    database ??= openDatabase();
    return await settled(action((await database).transaction(STORE, 'readwrite').objectStore(STORE)));
  } catch {
    return undefined;
  }
}

/**
 * @param {string} key
 * @returns {Promise<Match[] | undefined>}
 */
export async function recall(key) {
  /** @type {Entry | undefined} */
  const entry = unsaved.get(key) ?? (await withStore((store) => store.get(key)));
  return entry && Date.now() - entry.time < KEEP_MS ? entry.matches : undefined;
}

/**
 * @param {string} key
 * @param {Match[]} matches
 */
export async function remember(key, matches) {
  const entry = { matches, time: Date.now() };
  if (!(await withStore((store) => store.put(entry, key)))) unsaved.set(key, entry);
}

export async function forgetAll() {
  unsaved.clear();
  await withStore((store) => store.clear());
}

// The plans kept in this browser's localStorage, one per slot.
//
// A slot holds {version: 1, savedAt, plan}. Slots of any other version are neither read nor removed.

/** @import { Plan } from '../state/plan.js' */
/** @typedef {{slot: string, text: string, savedAt: number, plan: Plan}} Entry */

const PREFIX = 'milkrun.plan.';
const VERSION = 1;
const KEPT = 20;

export const newSlot = () => PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-');

/**
 * @param {string} slot
 * @returns {Entry | undefined}
 */
export function readSlot(slot) {
  const text = localStorage.getItem(slot) ?? '';
  try {
    const { version, savedAt, plan } = JSON.parse(text);
    return version === VERSION && isPlan(plan) ? { slot, text, savedAt, plan } : undefined;
  } catch {
    return undefined;
  }
}

/** Whether the page can draw it; the solver checks the rest. */
function isPlan(/** @type {Plan} */ { features }) {
  return features.every(
    ({ geometry, properties }) =>
      properties && (geometry?.type !== 'Point' || [0, 1].every((i) => Number.isFinite(geometry.coordinates[i]))),
  );
}

/**
 * @param {string} slot
 * @param {string} planText
 * @param {number} savedAt
 * @returns {string} what the slot now holds
 */
export function writeSlot(slot, planText, savedAt) {
  const text = `{"version":${VERSION},"savedAt":${savedAt},"plan":${planText}}`;
  localStorage.setItem(slot, text);
  return text;
}

/** @param {string} slot */
export const removeSlot = (slot) => localStorage.removeItem(slot);

/** @returns {Entry[]} the latest first */
export function listSlots() {
  return Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((slot) => readSlot(slot) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

/**
 * Removes empty plans, copies and the oldest plans.
 * @param {string} spared a slot that stays whatever it holds
 */
export function tidySlots(spared) {
  const seen = new Set();
  for (const { slot, plan } of listSlots()) {
    if (slot === spared) continue;
    const text = JSON.stringify(plan);
    if (plan.features.length === 0 || seen.has(text) || seen.size >= KEPT) removeSlot(slot);
    else seen.add(text);
  }
}

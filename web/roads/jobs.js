// Does the HTTP for the module's road jobs. The module decides what to ask, when, and what a reply means.

import { sleep } from './sleep.js';

/** @import { App } from '../app.js' */
/** @import { Plan } from '../state/plan.js' */
/** @typedef {{finished: boolean, waitMs: number, url: string, timeoutMs: number, done: number, total: number, retrying: string}} Step */

// A wait is slept in pieces, so that its countdown moves.
const TICK_MS = 1000;

/** @type {Promise<unknown>} the module runs one job at a time */
let turn = Promise.resolve();
let halt = new AbortController();

/** Drops the request under way. An edit does not: that reply still fills the cache. */
export function dropRequest() {
  halt.abort();
  halt = new AbortController();
}

/**
 * @param {App} app
 * @param {'table' | 'line'} kind
 * @param {{server: string, plan: Plan, signal: AbortSignal, onStep: (step: Step) => void}} job
 * @returns {Promise<any>} the module's result
 */
export function runJob(app, kind, { server, plan, signal, onStep }) {
  const result = turn.then(async () => {
    signal.throwIfAborted();
    const operations = await app.operations();
    await operations.json(`roads.${kind}`, { server }, plan);
    for (;;) {
      signal.throwIfAborted();
      /** @type {Step} */
      const step = await operations.json('roads.next');
      signal.throwIfAborted();
      if (step.finished) return operations.json('roads.result');
      onStep(step);
      if (step.url) {
        const { body, ...reply } = await get(step, halt.signal);
        await operations.json('roads.receive', reply, body);
      } else {
        await sleep(Math.min(step.waitMs, TICK_MS), signal);
      }
    }
  });
  turn = result.catch(() => {});
  return result;
}

/**
 * @param {Step} step
 * @param {AbortSignal} dropped
 */
async function get({ url, timeoutMs }, dropped) {
  const timeout = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetch(url, { signal: AbortSignal.any([dropped, timeout]), cache: 'no-store' });
    const body = new Uint8Array(await response.arrayBuffer());
    return { status: response.status, retryAfter: response.headers.get('Retry-After') ?? '', body };
  } catch {
    dropped.throwIfAborted();
    // A browser keeps the cause to itself.
    const error = timeout.aborted ? `no reply in ${timeoutMs / 1000} s` : 'it is down or blocked, or you are offline';
    return { error, body: new Uint8Array() };
  }
}

/** Runs tasks one after another. */
export class Queue {
  /** @type {Promise<unknown>} */
  #last = Promise.resolve();

  /**
   * Runs a task once those before it have ended. An aborted one has next to nothing left to do, and waits no longer.
   * @template T
   * @param {() => Promise<T>} task
   * @param {AbortSignal} [signal]
   * @returns {Promise<T>}
   */
  run(task, signal) {
    const before = this.#last;
    const result = new Promise((resolve) => {
      const begin = () => {
        signal?.removeEventListener('abort', begin);
        resolve(undefined);
      };
      signal?.addEventListener('abort', begin);
      if (signal?.aborted) begin();
      before.then(begin);
    }).then(task);
    this.#last = Promise.allSettled([before, result]).then(() => {});
    return result;
  }
}

// Runs one Go module, and passes calls between it (wasm/internal/bridge) and module.js.
import 'go/wasm_exec.js';

/**
 * What Go sees of a call.
 * @typedef {import('./module.js').Request & {
 *   progress(report: string): void,
 *   resolve(reply: Uint8Array<ArrayBuffer>): void,
 *   reject(error: string): void,
 *   crash(cause: unknown): void,
 *   pause(resume: () => void): void,
 * }} Call
 */

/** @type {(message: import('./module.js').Reply, options?: StructuredSerializeOptions) => void} */
const send = (message, options) => postMessage(message, options);

/** @param {unknown} cause */
const crash = (cause) => send({ crash: cause instanceof Error ? cause.message : String(cause) });

/** @type {Map<number, Call>} */
const calls = new Map();

/** @type {(call: Call) => void} */
let callGo;

/** @type {(() => void)[]} */
const paused = [];
const turns = new MessageChannel();
turns.port1.onmessage = () => paused.shift()?.();

/** @param {string} url */
async function start(url) {
  const go = new Go();
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  const { instance } =
    response.headers.get('Content-Type') === 'application/wasm'
      ? await WebAssembly.instantiateStreaming(response, go.importObject)
      : await WebAssembly.instantiate(await response.arrayBuffer(), go.importObject);
  Object.assign(globalThis, {
    /** @param {typeof callGo} entry */
    milkrunReady(entry) {
      callGo = entry;
      send({ ready: true });
    },
  });
  await go.run(instance);
  throw new Error('it ended, perhaps for lack of memory');
}

/** @param {import('./module.js').Request} request */
function serve(request) {
  const { id } = request;
  /** @type {Call} */
  const call = {
    ...request,
    progress: (progress) => send({ id, progress }),
    resolve(reply) {
      calls.delete(id);
      send({ id, reply }, { transfer: [reply.buffer] });
    },
    reject(error) {
      calls.delete(id);
      send({ id, error });
    },
    crash,
    pause(resume) {
      paused.push(resume);
      turns.port2.postMessage(null);
    },
  };
  calls.set(id, call);
  callGo(call);
}

addEventListener('message', ({ data }) => {
  if (data.start) start(data.start).catch(crash);
  else if (data.request) serve(data.request);
  else Object.assign(calls.get(data.cancel) ?? {}, { cancelled: true });
});

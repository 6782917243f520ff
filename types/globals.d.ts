// What the site build provides.

/** Go's WebAssembly glue. Importing it defines the global `Go`. */
declare module 'go/wasm_exec.js';

declare class Go {
  env: Record<string, string>;
  exit: (code: number) => void;
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** In the service worker: every file of the site, with the first hex digits of its SHA-256. */
declare const RELEASE: Record<string, string>;

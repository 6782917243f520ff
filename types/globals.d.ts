// What the site build provides.

/** Go's WebAssembly glue. Importing it defines the global `Go`. */
declare module 'go/wasm_exec.js';

declare class Go {
  env: Record<string, string>;
  exit: (code: number) => void;
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** In the service worker: the hash of the site, and its files. */
declare const RELEASE: { id: string; files: { path: string; sha256: string }[] };

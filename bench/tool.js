// Builds and calls the Go half of the benchmark, bench/tool.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const TOOL = join(ROOT, 'build', 'bench-tool');

export function buildTool() {
  execFileSync('go', ['build', '-o', TOOL, './bench/tool'], { cwd: ROOT, stdio: 'inherit' });
}

/**
 * Runs a subcommand and returns its reply. A failure throws its message.
 * @param {string[]} args
 * @param {{ input?: unknown, cwd?: string, timeout?: number }} [options]
 * @returns {any}
 */
export function tool(args, { input = null, ...options } = {}) {
  const stdin = input === null ? {} : { input: JSON.stringify(input) };
  return JSON.parse(
    execFileSync(TOOL, args, { ...options, ...stdin, stdio: 'pipe', encoding: 'utf8', maxBuffer: 2 ** 28 }),
  );
}

/**
 * Times a whole process, and kills it after `limit` seconds.
 * @param {string[]} command
 * @param {number} limit
 * @param {string} [cwd]
 * @returns {{ stdout: string, stderr: string, killed: boolean, seconds: number, memoryMB?: number }}
 */
export function measure(command, limit, cwd) {
  return tool(['measure', `${limit}s`, ...command], { cwd });
}

// Builds index.html and web/. Each script and style sheet is minified to the path
// it has in the source, so relative URLs mean the same before and after. Packages
// imported by a bare name become modules under web/vendor/.

import { readFile } from 'node:fs/promises';
import { join, posix, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { listFiles, write } from './files.js';
import { go } from './go.js';

/** @type {import('esbuild').BuildOptions} */
export const BROWSER_CODE = { bundle: true, minify: true, charset: 'utf8', target: 'es2022', logLevel: 'warning' };

const NOT_SHIPPED = /\.(test\.js|d\.ts)$|^web\/sw\.js$/;
const CODE = /\.(js|css)$/;

/** @param {string} site the folder to write into */
export async function buildWeb(site) {
  const files = (await listFiles('web')).map((name) => `web/${name}`).filter((path) => !NOT_SHIPPED.test(path));
  for (const path of files.filter((path) => !CODE.test(path))) await write(join(site, path), await readFile(path));

  /** @type {Set<string>} */
  const packages = new Set();
  const { metafile } = await build({
    ...BROWSER_CODE,
    entryPoints: files.filter((path) => CODE.test(path)),
    format: 'esm',
    outbase: '.',
    outdir: site,
    loader: { '.png': 'dataurl' },
    metafile: true,
    plugins: [keepModulesApart(packages)],
  });
  await buildPackages(site, packages);
  await write(join(site, 'index.html'), withPreloads(await readFile('index.html', 'utf8'), metafile.inputs));
}

/** @param {string} name a bare import */
function vendorPath(name) {
  return `web/vendor/${name.replace(/\.js$/, '')}.js`;
}

/**
 * Leaves the imports between our scripts as they are, and points bare ones at web/vendor/.
 * @param {Set<string>} packages collects the bare names
 * @returns {import('esbuild').Plugin}
 */
function keepModulesApart(packages) {
  return {
    name: 'keep-modules-apart',
    setup(builder) {
      builder.onResolve({ filter: /./ }, ({ kind, path, resolveDir }) => {
        if (kind !== 'import-statement' && kind !== 'dynamic-import') return undefined;
        if (path.startsWith('.')) return { path, external: true };
        packages.add(path);
        return { path: `./${relative(resolveDir, vendorPath(path)).replaceAll(sep, '/')}`, external: true };
      });
    },
  };
}

/**
 * @param {string} site
 * @param {Set<string>} packages
 */
async function buildPackages(site, packages) {
  /** @type {Record<string, string>} */
  const sources = {
    leaflet: 'leaflet/dist/leaflet-src.esm.js',
    // This glue only fits the Go release that compiled the modules.
    'go/wasm_exec.js': join(await go(['env', 'GOROOT']), 'lib/wasm/wasm_exec.js'),
  };
  for (const name of packages) {
    const outfile = join(site, vendorPath(name));
    await build({ ...BROWSER_CODE, entryPoints: [sources[name] ?? name], format: 'esm', outfile });
  }
}

/**
 * Names the modules that the page imports at its start, so that the browser
 * fetches them together rather than one level of imports after another.
 * @param {string} html
 * @param {import('esbuild').Metafile['inputs']} inputs
 */
function withPreloads(html, inputs) {
  const scripts = [...html.matchAll(/<script[^>]* src="([^"]+)"/g)];
  const modules = new Set(scripts.map(([, src]) => posix.normalize(src)));
  for (const module of modules) {
    for (const { kind, path } of inputs[module]?.imports ?? []) {
      if (kind === 'import-statement') modules.add(posix.join(posix.dirname(module), path));
    }
  }
  const links = [...modules].slice(scripts.length).map((path) => `<link rel="modulepreload" href="${path}">\n`);
  return html.replace('</head>', `${links.join('')}</head>`);
}

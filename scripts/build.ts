// Bundles the entry points into dist/.
import fs from 'node:fs';
import path from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { CONFIG_SCHEMA } from '../src/sync/config-schema';
import { licences } from './licences';

/** Packages that the CLI seldom needs. Each gets a file of its own, so that the hook does not have to parse it. */
const LAZY_PACKAGES = { 'simple-git': 'lib/simple-git' };

const lazyPackages: Plugin = {
  name: 'lazy-packages',
  setup(bundler) {
    for (const [name, file] of Object.entries(LAZY_PACKAGES)) {
      bundler.onResolve({ filter: new RegExp(`^${name}$`) }, () => ({ path: `./${file}.js`, external: true }));
    }
  },
};

const runtimeBeside: Plugin = {
  name: 'runtime-beside',
  setup(bundler) {
    fs.mkdirSync('dist/lib', { recursive: true });
    fs.writeFileSync('dist/lib/runtime.txt', JSON.parse(fs.readFileSync('src/runtime/text.generated.json', 'utf8')));
    fs.copyFileSync('src/runtime/helpers.generated.json', 'dist/lib/runtime.json');
    bundler.onResolve({ filter: /\/embedded-runtime$/ }, () => ({ path: path.resolve('src/cli/runtime-files.ts') }));
  },
};

const BUNDLES: BuildOptions[] = [
  { entryPoints: { index: 'src/index.ts' } },
  {
    entryPoints: { shtopw: 'src/shtopw/index.ts' },
    // Node finds the names for `import { ... }` by reading the text.
    footer: { js: '0 && (module.exports = { defaultOptions, defaultHandlers, defaultSymbol });' },
  },
  { entryPoints: { 'shtopw-cli': 'src/shtopw/cli.ts' } },
  { entryPoints: { cli: 'src/cli/launch.ts' } },
  {
    entryPoints: { 'cli-main': 'src/cli/main.ts' },
    plugins: [lazyPackages, runtimeBeside],
    // The hook reads this file on every commit. It is one function expression, which launch.ts calls.
    banner: { js: '(function (require, __dirname) {' },
    footer: { js: '})' },
    minify: true,
    lineLimit: 200,
    legalComments: 'none',
  },
  { entryPoints: { action: 'src/action/main.ts' } },
  { entryPoints: Object.entries(LAZY_PACKAGES).map(([name, file]) => ({ in: name, out: file })) },
];

const COMMON: BuildOptions = {
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  // A real import() would start Node's loader of ES modules, which is slow.
  supported: { 'dynamic-import': false },
  // The bundles name their inputs, and must not depend on where node_modules really is.
  preserveSymlinks: true,
};

/** `sh2ps init` runs this copy, which finds its own files by their place. */
function copyHusky(): string[] {
  fs.mkdirSync('dist/husky', { recursive: true });
  return ['bin.js', 'index.js', 'husky', 'package.json'].map((name) => {
    fs.copyFileSync(path.join('node_modules/husky', name), path.join('dist/husky', name));
    return `node_modules/husky/${name}`;
  });
}

async function main(): Promise<void> {
  const results = await Promise.all(BUNDLES.map((bundle) => build({ ...COMMON, ...bundle, metafile: true })));
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  fs.writeFileSync('dist/licenses.txt', licences([...inputs, ...copyHusky()]));
  fs.writeFileSync('dist/config.schema.json', `${JSON.stringify(CONFIG_SCHEMA, null, 2)}\n`);
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});

// Bundles the entry points into dist/.
import { buildSync } from 'esbuild';

buildSync({
  entryPoints: { index: 'src/index.ts' },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
});

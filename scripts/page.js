import { build } from 'esbuild';

/** Bundles the HTML report's script and styles into dist/assets, and returns the files that went into them. */
export async function bundlePage() {
  const { metafile } = await build({
    entryPoints: [
      { in: 'src/formats/html/page/main.ts', out: 'page' },
      { in: 'src/formats/html/page/styles/index.css', out: 'page' },
    ],
    outdir: 'dist/assets',
    bundle: true,
    minify: true,
    format: 'iife',
    target: ['chrome123', 'firefox120', 'safari17.5'],
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
  });
  return Object.keys(metafile.inputs);
}

import { build } from 'esbuild';

/** The script and style of the HTML report. They stay out of the command's bundle, which reads them only when asked. */
export function buildReportPage() {
  return build({
    entryPoints: ['src/output/html/browser/main.ts', 'src/output/html/browser/page.css'],
    entryNames: 'report-page',
    outdir: 'dist',
    bundle: true,
    minify: true,
    metafile: true,
    format: 'iife',
    target: 'es2023',
    logLevel: 'warning',
  });
}

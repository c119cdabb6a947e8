// Builds dist/. Name targets to build only those: node scripts/build.js app cli
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { leanGridStyles, noInjectedGridStyles } from './lib/grid-styles.js';
import { licencesPlugin } from './lib/licences.js';
import { inProject, inScratchFolder, markBuilt, runScript, sourceFingerprint } from './lib/project.js';

// A sandboxed preload script can load no other file, so each of Electron's two is bundled alone.
const forElectron = (name) => ({
  root: inProject(''),
  ssr: { noExternal: true, external: ['electron'] },
  build: {
    ssr: inProject(`electron/${name}.ts`),
    outDir: inProject('dist/electron'),
    emptyOutDir: false,
    rolldownOptions: { external: ['electron'], output: { format: 'cjs', entryFileNames: `${name}.cjs` } },
  },
});

// ExcelJS loads its streaming and CSV halves, and all that they need, whether or not they are used.
const leanExcelJs = {
  name: 'lean-exceljs',
  load: {
    filter: { id: /exceljs[\\/]lib[\\/](stream|csv)[\\/]/ },
    handler: () => 'module.exports = undefined;',
  },
};

const forCommand = (name, output, options) => ({
  root: inProject(''),
  plugins: [leanExcelJs],
  ssr: { noExternal: true },
  build: {
    ssr: inProject(`src/cli/${name}.ts`),
    outDir: inProject('dist/cli'),
    target: 'node20',
    rolldownOptions: { output },
    ...options,
  },
});

async function finishCommand() {
  const program = 'dist/cli/rodete.js';
  // `npm link` makes the program executable only once.
  chmodSync(inProject(program), 0o755);
  // The code cache holds the functions that have run, so it is written by an export and an import.
  const options = { env: { ...process.env, RODETE_WRITE_CODE_CACHE: '1' }, stdio: ['ignore', 'ignore', 'inherit'] };
  await inScratchFolder((folder) => {
    const [first, second] = ['first.xlsx', 'second.xlsx'].map((name) => join(folder, name));
    const exports = (source, output) => runScript(program, ['export', source, '-o', output], options);
    if (!exports('radial-shaft', first) || !exports(first, second)) throw new Error('The rodete command failed.');
  });
}

// Every file costs a request, so what starts together is kept together. The first three are compiled side by side.
const appChunks = [
  { name: 'hyperformula', test: /node_modules.hyperformula/ },
  { name: 'handsontable', test: /node_modules.handsontable/ },
  { name: 'window', tags: ['$initial'] },
  { name: 'template-kit', test: /workbook.template.build|figures.builders|templates.tables/ },
  { name: 'figures', test: /features.figures|sheet-charts/ },
];

const targets = {
  app: {
    root: inProject('src/ui'),
    base: './',
    plugins: [licencesPlugin, noInjectedGridStyles],
    css: { postcss: { plugins: [leanGridStyles] } },
    worker: { format: 'es' },
    // The content policy refuses fonts inlined as data: addresses.
    build: {
      assetsInlineLimit: 0,
      outDir: inProject('dist/app'),
      modulePreload: { polyfill: false },
      chunkSizeWarningLimit: 2500,
      // Each style sheet that came later would restyle the whole window.
      cssCodeSplit: false,
      rolldownOptions: { output: { codeSplitting: { groups: appChunks } } },
    },
  },
  cli: [
    forCommand('rodete', { format: 'cjs', entryFileNames: 'program.cjs', codeSplitting: false }, { minify: true }),
    forCommand('launcher', { entryFileNames: 'rodete.js' }, { emptyOutDir: false }),
  ],
  electron: [forElectron('main'), forElectron('preload')],
};

const named = process.argv.slice(2);
const fingerprint = sourceFingerprint();
// A build of some targets, or one that fails, leaves dist/ as no version of the sources.
markBuilt('');
const chosen = named.length > 0 ? named : Object.keys(targets);
for (const target of chosen.flatMap((name) => targets[name])) {
  await build({
    configFile: false,
    logLevel: 'warn',
    ...target,
    build: { emptyOutDir: true, reportCompressedSize: false, ...target.build },
  });
}
if (chosen.includes('cli')) await finishCommand();
if (named.length === 0) markBuilt(fingerprint);

#!/usr/bin/env node
// Loads the program's chunks from V8's code cache, since compiling them anew takes longer than most commands do.
import type * as Vm from 'node:vm';

// An import would load all that these modules load on demand.
const { existsSync, readFileSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { Script } = process.getBuiltinModule('node:vm');
const requireOfNode = process.getBuiltinModule('node:module').createRequire(import.meta.url);
const loaded = new Map<string, { exports: unknown }>();
const scripts = new Map<string, Vm.Script>();

function load(specifier: string): unknown {
  if (!specifier.startsWith('./')) return requireOfNode(specifier);
  let chunk = loaded.get(specifier);
  if (chunk) return chunk.exports;
  loaded.set(specifier, (chunk = { exports: {} }));
  const filename = `${import.meta.dirname}${specifier.slice(1)}`;
  // The build writes it. Another version of Node, or another system, goes without.
  const cache = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;
  const source = `(function (require, exports, module, __filename) {${readFileSync(filename, 'utf8')}\n})`;
  const script = new Script(source, { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined });
  scripts.set(cache, script);
  (script.runInThisContext() as (...scope: unknown[]) => void)(load, chunk.exports, chunk, filename);
  return chunk.exports;
}

// Node 20 optimises so eagerly that a short command loses a fifth of its time to it. The setting is that version's own.
if (process.versions.v8.startsWith('11.')) {
  // Node's own code cache is void once a setting changes.
  for (const name of ['child_process', 'crypto', 'fs/promises', 'zlib']) requireOfNode(`node:${name}`);
  process.getBuiltinModule('node:v8').setFlagsFromString('--interrupt-budget=500000');
}
if (process.env.RODETE_WRITE_CODE_CACHE) {
  process.on('exit', () => scripts.forEach((script, cache) => writeFileSync(cache, script.createCachedData())));
}
load('./program.cjs');

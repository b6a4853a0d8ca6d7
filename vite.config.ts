import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { appShell } from './scripts/app-shell.ts';
import { firstGraph } from './scripts/first-graph.ts';
import { leanCytoscape } from './scripts/lean-cytoscape.ts';
import { readPrograms } from './scripts/read-programs.ts';
import { makeListing } from './src/ui/features/program/editor/make-listing.ts';
import { literal } from './src/ui/kit/literal.ts';
import { viridis } from './src/ui/kit/viridis.ts';
import { builtIns } from './src/ui/state/document/built-ins.ts';

/** Replaces a module by the value of its one export, so that the app does without the code that makes it. */
function asData(id: RegExp, name: string, value: unknown): Plugin {
  return {
    name: `${name}-as-data`,
    enforce: 'pre',
    load: { filter: { id }, handler: () => `export const ${name} = ${literal(value)};` },
  };
}

const dataModules = (): Plugin[] => [
  asData(/\/ui\/state\/document\/built-ins\.ts$/, 'builtIns', builtIns),
  asData(/\/ui\/kit\/viridis\.ts$/, 'viridis', viridis),
];

/** `virtual:listings` maps each built-in to a chunk with its highlighted source. */
function listings(): Plugin {
  const name = 'virtual:listings';
  const files = readPrograms(new URL('src/engine/algorithms/', import.meta.url));
  return {
    name,
    resolveId: { filter: { id: /^virtual:listings/ }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: /^\0virtual:listings/ },
      handler(id) {
        const file = files.get(id.split('/')[1]);
        if (file) return `export default ${JSON.stringify(makeListing(file))};`;
        const loaders = [...files.keys()].map((algorithm) => `'${algorithm}': () => import('${name}/${algorithm}')`);
        return `export default { ${loaders.join(', ')} };`;
      },
    },
  };
}

// Workers exchange data through SharedArrayBuffer, which only a cross-origin isolated page has.
const isolated = {
  host: '127.0.0.1',
  headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
};

export default defineConfig({
  base: './',
  plugins: [react(), leanCytoscape, listings(), ...dataModules(), firstGraph, appShell],
  server: isolated,
  preview: isolated,
  worker: { format: 'es', plugins: dataModules },
  build: { outDir: 'dist/app', target: 'es2023', chunkSizeWarningLimit: 1000 },
});

// Builds Cytoscape from its source without the parts that the app never calls, to keep the first screen small.
// Its source imports `heap` and `lodash`, which its own bundle includes, and so they are among our packages.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';

const source = normalizePath(fileURLToPath(new URL('../node_modules/cytoscape/src/', import.meta.url)));

const replacements: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'collection/algorithms/index.mjs': 'export default {};',
    'extensions/renderer/canvas/webgl/drawing-redraw-webgl.mjs': 'export default {};',
    // Cytoscape runs the grid layout once, when it starts.
    'extensions/layout/index.mjs': "import impl from './grid.mjs'; export default [{ name: 'grid', impl }];",
  }).map(([path, code]) => [source + path, code]),
);

export const leanCytoscape: Plugin = {
  name: 'lean-cytoscape',
  apply: 'build',
  enforce: 'pre',
  buildStart() {
    for (const path of replacements.keys()) if (!existsSync(path)) this.error(`Cytoscape no longer has ${path}.`);
  },
  resolveId: { filter: { id: /^cytoscape$/ }, handler: () => `${source}index.mjs` },
  load: { filter: { id: /\/cytoscape\/src\// }, handler: (id) => replacements.get(id) },
};

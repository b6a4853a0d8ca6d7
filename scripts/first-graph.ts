// `virtual:first-graph` is the first bundled dataset, already read, so that the first screen does without the readers.
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { blobFile } from '../src/formats/read/input-files.ts';
import { readGraph } from '../src/formats/read/read-graph.ts';
import type { InputFile } from '../src/formats/read/read-options.ts';
import { literal } from '../src/ui/kit/literal.ts';

const id = 'virtual:first-graph';

const contents = (name: string): string => readFileSync(new URL(`../public/datasets/${name}`, import.meta.url), 'utf8');
const bundled = (name: string): InputFile => blobFile(new Blob([contents(name)]), name);

export const firstGraph: Plugin = {
  name: id,
  resolveId: { filter: { id: /^virtual:first-graph$/ }, handler: () => `\0${id}` },
  load: {
    filter: { id: /^\0virtual:first-graph$/ },
    async handler() {
      const [{ name, edges, vertices, directed, weight }] = JSON.parse(contents('index.json'));
      const read = await readGraph(bundled(edges), { directed, weight, vertices: vertices && bundled(vertices) });
      return `export default ${literal({ name, read })};`;
    },
  },
};

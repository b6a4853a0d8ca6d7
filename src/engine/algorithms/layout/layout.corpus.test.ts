// Scored by the corpus's own tool, which needs numpy, scipy and igraph in SUPERSTEP_PYTHON or python3.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { corpus, folder, superstep } from '../../../cli/testing/command.ts';
import { readGraph } from '../../../formats/read/read-graph.ts';
import { diskFile } from '../../../formats/testing/files.ts';

// The figures are those of Graphviz's sfdp, from `layout-quality.py EDGES --sfdp`.
it.each([
  ['facebook_combined.txt', { neighbours: 0.274, stress: 0.172, purity: 0.961 }],
  ['power.gml', { neighbours: 0.263, stress: 0.095, purity: 0.894 }],
  ['email-Eu-core.txt', { neighbours: 0.108, stress: 0.166, purity: 0.619 }],
  ['wiki-Vote.txt', { neighbours: 0.018, stress: 0.152, purity: 0.633 }],
])('the layout of %s is about as good as sfdp’s, or better', async (name, sfdp) => {
  const { src, dst } = (await readGraph(diskFile(corpus(`real/${name}`)))).graph;
  const [edges, positions] = [join(folder, 'edges.txt'), join(folder, 'positions.csv')];
  writeFileSync(edges, Array.from(src, (from, edge) => `${from} ${dst[edge]}\n`).join(''));
  writeFileSync(positions, (await superstep(['run', 'layout', edges])).stdout);
  const tool = [corpus('../tools/layout-quality.py'), edges, positions];
  const ours = JSON.parse(execFileSync(process.env.SUPERSTEP_PYTHON ?? 'python3', tool, { encoding: 'utf8' }));
  expect(ours.neighbours).toBeGreaterThanOrEqual(sfdp.neighbours);
  expect(ours.stress).toBeLessThanOrEqual(1.15 * sfdp.stress);
  expect(ours.purity).toBeGreaterThanOrEqual(sfdp.purity - 0.02);
});

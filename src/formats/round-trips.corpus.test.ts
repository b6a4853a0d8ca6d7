// Seeded graphs with awkward ids go out through other libraries and come back as the same graph, and the other way round.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readInput } from '../cli/input.ts';
import { bytesOf, plain } from './testing/files.ts';
import { graphFormats, resultFormats, writeGraph, writeResult } from './write/write.ts';

const cases = ['numbers', 'long', 'words', 'phrases'].flatMap((kind) =>
  [true, false].map((directed) => [kind, directed]),
);

test.each(cases)('ids that are %s, directed: %s', async (kind, directed) => {
  const folder = mkdtempSync(join(tmpdir(), 'superstep-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const python = (...args) =>
    JSON.parse(
      execFileSync(
        process.env.SUPERSTEP_PYTHON ?? 'python3',
        [resolve('src/formats/testing/round_trips.py'), ...args],
        {
          cwd: folder,
          encoding: 'utf8',
          stdio: 'pipe',
        },
      ),
    );
  const sorted = (edges, hasWeights = true) =>
    edges
      .map(([a, b, weight]) => JSON.stringify([...(directed ? [a, b] : [a, b].sort()), hasWeights && weight]))
      .sort();

  const { ids, edges, files } = python('write', kind, String(directed));
  for (const { path, keeps, idsIn } of files) {
    const { graph } = await readInput(join(folder, path), {}).catch((error) => ({
      graph: void expect.soft(error.message, path).toBe(''),
    }));
    if (!graph) continue;
    const found = plain(graph);
    const nameOf = (vertex) =>
      idsIn?.startsWith('#')
        ? ids[found.ids[vertex] - Number(idsIn[1])]
        : String((found.vertexFields[idsIn] ?? found.ids)[vertex]);
    const read = Array.from(graph.src, (src, edge) => [
      nameOf(src),
      nameOf(graph.dst[edge]),
      found.edgeFields.weight?.[edge],
    ]);
    // SciPy writes both halves of a symmetric matrix, unless it happens to check.
    const once = path.endsWith('.mtx') && !directed ? [...new Set(sorted(read))] : sorted(read, keeps.includes('w'));
    expect.soft(once, path).toEqual(sorted(edges, keeps.includes('w')));
    expect.soft(found.ids, path).toHaveLength(ids.length);
    if (keeps.includes('d') && !path.endsWith('.mtx')) expect.soft(found.directed, path).toBe(directed);
  }

  const { graph } = await readInput(join(folder, 'nx.graphml'), {});
  const values = Float64Array.from({ length: ids.length }, (_, row) => row / 4);
  const columns = [
    { name: 'id', values: graph.ids },
    { name: 'value', values },
  ];
  for (const { name, extension } of graphFormats)
    writeFileSync(
      join(folder, `ours${extension}`),
      await bytesOf(writeGraph(name, { ...graph, vertexFields: [columns[1]] })),
    );
  for (const { name, extension } of resultFormats)
    writeFileSync(join(folder, `ours${extension}`), await bytesOf(writeResult(name, columns, ids.length)));
  const { igraph, tables, ...byNetworkx } = python('read');
  for (const [format, found] of Object.entries(byNetworkx)) {
    expect([format, found.directed, found.ids.toSorted(), sorted(found.edges)]).toEqual([
      format,
      directed,
      ids.toSorted(),
      sorted(edges),
    ]);
  }
  expect(igraph).toEqual({ directed, size: ids.length, weights: plain(graph).edgeFields.weight });
  const rows = Array.from(graph.ids, (id, row) => [String(id), values[row]]);
  expect(tables).toEqual({ csv: rows, json: rows, parquet: rows });
});

import { describe, expect, it } from 'vitest';
import { dataOf } from '../../testing/random-graphs.ts';
import * as reference from '../../testing/references.ts';
import { bothForms, forRandomGraphs, valuesOf } from '../testing/compare.ts';

describe.each(['louvain', 'leiden'])('%s', (name) => {
  const check = async (graph, directed, resolution = 1) => {
    const [kernel, stepped] = await bothForms(name, { resolution: String(resolution) }, dataOf(graph, directed));
    expect(stepped.columns).toEqual(kernel.columns);
    const labels = valuesOf(kernel);
    const figures = [
      { label: 'Modularity', value: expect.closeTo(reference.modularity(graph, labels, resolution), 10) },
    ];
    expect([kernel.figures, stepped.figures]).toEqual([figures, figures]);
    for (const [id, label] of labels) expect([label <= id, labels.get(label)]).toEqual([true, label]);
    return labels;
  };

  it('reports the modularity of its labels, and steps to the same ones', () =>
    forRandomGraphs(async (graph, directed) => void (await check(graph, directed)), 15));

  it('finds a ring of cliques, and merges them at a low resolution', async () => {
    const ids = Array.from({ length: 40 }, (_, id) => id);
    const inside = ids.flatMap((a) =>
      ids.filter((b) => a < b && Math.floor(a / 5) === Math.floor(b / 5)).map((b) => [a, b, 0.1]),
    );
    const graph = {
      ids,
      edges: [...inside, ...ids.filter((id) => id % 5 === 0).map((id) => [id, (id + 6) % 40, 0.1])],
    };
    expect([...(await check(graph, false)).values()]).toEqual(ids.map((id) => id - (id % 5)));
    expect(new Set((await check(graph, false, 0.1)).values()).size).toBeLessThan(8);
  });
});

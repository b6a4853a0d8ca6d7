import { expect, it } from 'vitest';
import { dataOf } from '../../testing/random-graphs.ts';
import * as reference from '../../testing/references.ts';
import { bothForms, forRandomGraphs, valuesOf } from '../testing/compare.ts';

it('colourings are proper and greedy', () =>
  forRandomGraphs(async (graph, directed) => {
    const [colors, stepped] = (await bothForms('coloring', { seed: '4' }, dataOf(graph, directed))).map((result) =>
      valuesOf(result),
    );
    expect(stepped).toEqual(colors);
    for (const [id, color] of colors) {
      const nearby = new Set(
        reference
          .bothWays(graph)
          .edges.filter(([a, b]) => a === id && b !== id)
          .map(([, b]) => colors.get(b)),
      );
      expect([nearby.has(color), [...nearby].filter((other) => other < color).length]).toEqual([false, color]);
    }
  }));

import { expect, it } from 'vitest';
import { recommend } from './recommend.ts';

const score = (title, shipped, balance, replication = 2) => ({ title, shipped, combined: 100, balance, replication });

it('recommends the strategy that moves least, and says by how much', () => {
  const { best, reason } = recommend([score('A', 900, 1), score('B', 300, 1.1), score('C', 500, 1)]);
  expect(best.title).toBe('B');
  expect(reason).toContain('400 values and messages, 60% fewer than A');
});

it('passes over one that moves little by putting the edges in one place', () => {
  const { best, reason } = recommend([score('Lopsided', 0, 4), score('Even', 300, 1)]);
  expect(best.title).toBe('Even');
  expect(reason).toMatch(/Lopsided moves fewer.*4\.00×/);
  expect(reason).not.toContain('%');
});

it('decides by replication when the traffic is the same, and not at all when everything is', () => {
  expect(recommend([score('A', 0, 1, 3), score('B', 0, 1, 2)]).best.title).toBe('B');
  expect(recommend([score('A', 5, 1), score('B', 5, 1)])).toBeUndefined();
  expect(recommend([])).toBeUndefined();
});

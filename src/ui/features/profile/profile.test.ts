import { expect, it } from 'vitest';
import { figuresOf } from '../../state/side-runs/step-figures.ts';
import { bucketsOf } from './buckets.ts';
import { findStraggler } from './straggler.ts';
import { trafficOf } from './traffic.ts';

it('a long run gets few buckets, which cover it and keep a lone spike', () => {
  const values = Array.from({ length: 50_001 }, (_, step) => (step === 31_337 ? 9 : 1));
  const buckets = bucketsOf(values, 120);
  expect(buckets.length).toBeLessThanOrEqual(120);
  expect([...buckets.map(({ from }) => from), 50_001]).toEqual([0, ...buckets.map(({ to }) => to)]);
  expect(buckets.map(({ busiest }) => busiest)).toContain(31_337);
});

it('a straggler is slower by a clear share and by more than noise', () => {
  expect(findStraggler([10, 30, 14])).toEqual({ worker: 1, lead: 18 });
  for (const times of [[100, 110], [0.1, 0.5], [40]]) expect(findStraggler(times)).toBeUndefined();
});

it('a step takes as long as the slowest worker of each phase', () => {
  const milliseconds = { apply: [1, 2], ship: [4, 3], send: [0, 8], merge: [0, 0] };
  expect(figuresOf([{ totals: {}, counters: { milliseconds } }]).milliseconds).toEqual([14]);
});

it('traffic runs from row to column when there are more edge partitions than vertex partitions', () => {
  const step = { counters: { active: [0], scanned: [0, 0], shipped: [1, 2], combined: [10, 20] } };
  expect([...trafficOf([step, step], 'both').counts]).toEqual([22, 4, 40, 0]);
  expect([...trafficOf([step], 'combined').counts]).toEqual([10, 0, 20, 0]);
});

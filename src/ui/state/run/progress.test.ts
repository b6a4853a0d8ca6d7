import { expect, it } from 'vitest';
import { builtIns } from '../document/built-ins.ts';
import { advanced, describeProgress } from './progress.ts';

const pageRank = (params) => ({ algorithm: builtIns.find(({ name }) => name === 'pagerank'), params });
const after = (...reports) => reports.reduce((before, report) => advanced(before, ...report), undefined);
const progress = after(['Partitioning', 0, 0], ['PageRank', 1, 9000], ['PageRank', 5, 11_000]);

it('estimates the time left from this stage alone, where the rounds are known', () => {
  expect(describeProgress(progress, pageRank({ iterations: '20' })).text).toBe(
    'PageRank: superstep 5 of 20, about 8 s left',
  );
});

it('gives only the pace where they are not', () => {
  expect(describeProgress(progress, pageRank({}))).toEqual({ text: 'PageRank: superstep 5, 0.5 s each' });
});

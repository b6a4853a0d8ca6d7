import { expect, it } from 'vitest';
import { rmat } from '../generators/shapes.ts';
import { expectBothFormsEqual } from './testing/both-forms.ts';
import { ProgramWriter } from './testing/random-programs.ts';

const count = Number(process.env.SUPERSTEP_PROGRAMS ?? 80);
const weights = [1, 0.1, -0, 2.5, Number.NaN, Infinity, -3, 0, 1e-3];

function runSeed(seed: number, isOutside: boolean) {
  const shape = rmat(32, 30 + (seed % 4) * 30, seed);
  const values = Float64Array.from(shape.src, (_, edge) => weights[edge % (seed % 2 ? 2 : weights.length)]);
  const graph = { ...shape, edgeFields: seed % 5 === 0 ? [] : [{ name: 'weight', values }] };
  const source = new ProgramWriter(seed, isOutside).script();
  return { source, ...expectBothFormsEqual(source, graph, { params: { alpha: 0.15 }, partitions: 1 + (seed % 4) }) };
}

it('compiles every program of the subset, and gets the same bits and counters', { timeout: 600_000 }, () => {
  let all = '';
  for (let seed = 0; seed < count; seed++) {
    const { source, executions, answer } = runSeed(seed, false);
    expect(executions.length, `${answer}\n${source}`).toBeGreaterThan(1);
    expect(
      executions.filter(({ compiled }) => !compiled),
      source,
    ).toEqual([]);
    all += answer;
  }
  for (const special of ['NaN', '-0', 'Infinity', 'object null']) expect(all).toContain(special);
});

it('leaves the programs just outside it to JavaScript, with the same answers, logs and errors', {
  timeout: 600_000,
}, () => {
  const runs = Array.from({ length: count }, (_, seed) => runSeed(1000 + seed, true));
  const share = (holds): number => runs.filter(holds).length / count;
  expect(share(({ executions }) => executions.some(({ line }) => line > 0))).toBeGreaterThan(0.4);
  expect(share(({ answer }) => answer[0]?.includes('failed'))).toBeGreaterThan(0.1);
  expect(share(({ said }) => said.some((line) => line.includes('small')))).toBeGreaterThan(0.01);
});

import { expect, test } from 'vitest';
import { byPhase, bySuperstep, clamp, end, start } from './cursor.ts';

const steps = [{ phases: ['ship', 'send', 'merge'] }, { phases: ['apply'] }, { phases: ['apply', 'ship'] }];

test('stepping by phase visits every phase once, both ways, and stops at the ends', () => {
  const walk = (from, direction) => {
    const visited = [clamp(steps, from)];
    while (visited.length < 7) visited.push(byPhase(steps, visited.at(-1), direction));
    return visited.map(({ step, phase }) => `${step}.${phase}`).join(' ');
  };
  expect(walk(start, 1)).toBe('0.0 0.1 0.2 1.0 2.0 2.1 2.1');
  expect(walk(end, -1)).toBe('2.1 2.0 1.0 0.2 0.1 0.0 0.0');
});

test('stepping by superstep keeps the phase where the next step has one', () => {
  expect(bySuperstep(steps, { step: 0, phase: 2 }, 1)).toEqual({ step: 1, phase: 0 });
  expect(bySuperstep(steps, { step: 2, phase: 0 }, 1)).toEqual({ step: 2, phase: 1 });
});

test('with no steps the cursor stays at the start', () => {
  expect(byPhase([], end, 1)).toEqual(start);
});

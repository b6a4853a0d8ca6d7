import { expect, test } from 'vitest';
import { driftBetween, isSlight } from './drift.ts';

const shown = ({ x, y, zoom }, point) => ({ x: point.x * zoom + x, y: point.y * zoom + y });

test('a moved layer shows each point where a fresh one would', () => {
  const [painted, now, point] = [
    { x: -40, y: 12, zoom: 2 },
    { x: 7, y: -90, zoom: 2.5 },
    { x: 120, y: 64 },
  ];
  expect(shown(driftBetween(painted, now), shown(painted, point))).toEqual(shown(now, point));
});

test('a layer is painted again once it has moved or grown too far', () => {
  expect(isSlight({ x: 100, y: -50, zoom: 1 }, 600, 400)).toBe(true);
  expect(isSlight({ x: 0, y: -150, zoom: 1 }, 600, 400)).toBe(false);
  expect(isSlight({ x: -120, y: -80, zoom: 1.4 }, 600, 400)).toBe(true);
  expect(isSlight({ x: -300, y: -200, zoom: 2 }, 600, 400)).toBe(false);
  expect(isSlight({ x: 150, y: 100, zoom: 0.5 }, 600, 400)).toBe(false);
});

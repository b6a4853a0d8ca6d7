import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inAppWords } from './app-wording.ts';

test('no message of any reader still names a flag', () => {
  const lines = readdirSync('src/formats', { recursive: true })
    .filter((name) => /\.ts$/.test(name) && !/test|app-wording|write/.test(name))
    .flatMap((name) => readFileSync(`src/formats/${name}`, 'utf8').split('\n'))
    .filter((line) => /[ (]--[a-z]/.test(line) && !/^\s*(\/?\*|\/\/)/.test(line))
    // In the source, a message may stand inside double quotes.
    .map((line) => line.replace(/ \? "(.*)" : /, '$1'));
  expect(lines.length).toBeGreaterThan(15);
  expect(lines.map(inAppWords).filter((line) => /--[a-z]/.test(line))).toEqual([]);
});

test("the user's own text is left alone", () => {
  const own = 'a.csv, line 2: the weight "x --weight" is wrong.\n  a,b,use --header';
  expect(inAppWords(own)).toBe(own);
});

import { expect, test } from 'vitest';
import { describeProblem, problemOf } from '../../formats/read/errors.ts';
import { offersSkipping } from '../../formats/read/message.ts';
import { read } from '../../formats/testing/files.ts';
import { formWording } from './form-wording.ts';

const problemIn = (content: string, options = {}) => read(content, options, 'a.csv').then(() => undefined, problemOf);

test("an error is a cause, a place and choices, which the app words without touching the user's text", async () => {
  const problem = await problemIn('source,target,weight\n1,2,3\n2,3,use --header\n');
  expect(problem.place).toEqual({ file: 'a.csv', line: 3, unit: 'line', content: '2,3,use --header' });
  expect(offersSkipping(problem.cause)).toBe(true);
  expect(describeProblem(problem, formWording)).toBe(
    'a.csv, line 3: the weight "use --header" is not a finite number. Correct it, or choose another column or none as the weight.\n  2,3,use --header',
  );
});

test.each([
  ['1 2\n2 3 4\n', {}, 'use the format “Adjacency list”.'],
  ['a,b\n1,2\n', { source: 'x' }, 'has no column "x" for the source setting.'],
  ['1 2\n', { format: 'parquet' }, 'Let the format be detected.'],
])('%j with %j names a control of the preview', async (content, options, words) => {
  expect(describeProblem(await problemIn(content, options), formWording)).toContain(words);
});

test('notes come in the wording that was asked for', async () => {
  expect((await read('1 2\n', { wording: formWording })).notes).toContain('If they are not, untick Directed.');
  expect((await read('1 2\n')).notes).toContain('If they are not, use --undirected.');
});

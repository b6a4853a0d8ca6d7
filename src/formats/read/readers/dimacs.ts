import type { FieldValue } from '../../../engine/graph-data.ts';
import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { LineTally } from '../notes.ts';
import type { ReadSettings } from '../read-options.ts';
import { parseNumber } from '../text/numbers.ts';
import type { TextFile } from '../text/text-file.ts';
import { checkRecordCount, declaredCount, declareNumbered, numberedId, wordsOf } from './numbered.ts';

/** The DIMACS challenges' files: `a` lines are arcs, `e` lines undirected edges, and `n` lines give a vertex a value. */
export async function readDimacs(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options);
  const settings = new LineTally();
  let problem: { kind: string; vertices: number; edges: number; line: number } | undefined;
  let [arcs, edges] = [0, 0];

  const readRecord = ([letter, ...words]: readonly string[], line: number, kind: string, count: number): void => {
    const id = (at: number): string => numberedId(file, line, words[at], count);
    const named = (names: readonly string[], values: readonly string[]): [string, FieldValue][] =>
      values.map((word, at) => {
        const number = parseNumber(word, false);
        return [names[at] ?? `value${at + 1}`, Number.isNaN(number) ? word : number];
      });
    if (letter === 'a' || letter === 'e') {
      if (letter === 'a') arcs++;
      else edges++;
      const names = kind === 'min' ? ['low', 'capacity', 'weight'] : ['weight'];
      elements.edge(id(0), id(1), line, named(names, words.slice(2)), letter === 'a');
    } else if (letter === 'n' || letter === 'v') {
      elements.vertex(
        id(0),
        line,
        named(letter === 'v' && words.length === 3 ? ['x', 'y'] : ['value'], words.slice(1)),
      );
    } else if (letter === 'd' || letter === 'x') {
      settings.add(line);
    } else {
      throw file.error(
        line,
        'a DIMACS line starts with c, a, e or n, and only one with p.',
        [letter, ...words].join(' '),
      );
    }
  };
  await file.eachLine((text, line) => {
    const words = wordsOf(text);
    if (words.length === 0 || /^[c#%]/.test(words[0])) return;
    if (problem) {
      const { kind, vertices } = problem;
      // The PACE challenges leave out the `e`.
      const record = kind !== 'sp' && /^\d/.test(words[0]) ? ['e', ...words] : words;
      draft.badLines.attempt(() => readRecord(record, line, kind, vertices));
    } else if (words[0] === 'p') {
      const vertices = declaredCount(file, line, words[2], 'vertices');
      problem = { kind: words[1], vertices, edges: declaredCount(file, line, words[3], 'edges'), line };
    } else {
      throw file.error(line, 'expected a problem line such as "p sp 4 5".', text);
    }
  });

  if (!problem) throw file.error(1, 'the file has no problem line such as "p sp 4 5".');
  // Some colouring files count each edge from both of its ends.
  if (2 * edges !== problem.edges || arcs > 0) checkRecordCount(file, draft, problem.line, problem.edges, arcs + edges);
  declareNumbered(file, draft, problem.vertices);
  draft.notes.push(...settings.notes("Skipped a generator's setting"));
  elements.finish(!/^(?:edges?|col)$/.test(problem.kind));
}

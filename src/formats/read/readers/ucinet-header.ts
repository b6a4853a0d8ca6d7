// What a UCINET DL file says before `data:`.
import { checkCount, LIMITS } from '../../limits.ts';
import { excerpt } from '../errors.ts';
import { plural } from '../notes.ts';
import type { TextFile } from '../text/text-file.ts';
import { declaredCount } from './numbered.ts';

/** Each pair is for the rows and then the columns. */
export interface DlHeader {
  readonly counts: readonly [number, number];
  readonly labels: readonly [readonly string[], readonly string[]];
  /** Whether the data names vertices by their labels. */
  readonly isEmbedded: readonly [boolean, boolean];
  readonly isTwoMode: boolean;
  readonly form: 'fullmatrix' | 'upperhalf' | 'lowerhalf' | 'edgelist' | 'nodelist';
  readonly hasDiagonal: boolean;
  readonly matrices: number;
  readonly matrixLabels: readonly string[];
}

const FORMS: readonly (readonly [RegExp, DlHeader['form']])[] = [
  [/^(?:fullmatrix|fm)$/, 'fullmatrix'],
  [/^(?:upperhalf|uh)$/, 'upperhalf'],
  [/^(?:lowerhalf|lh)$/, 'lowerhalf'],
  [/^(?:edgelist|el)[12]?$/, 'edgelist'],
  [/^(?:nodelist|nl)[12]?$/, 'nodelist'],
];
const SETTING = /\b(n|nr|nc|nm|format|diagonal)\b[ \t]*=?[ \t]*(\w+)/gi;
const LABELS = /\b(?:(row|col|column|matrix|level)[ \t]+)?labels[ \t]*(?::?[ \t]*(embedded)\b:?|:)/i;

export function dlWordsOf(text: string): string[] {
  return Array.from(text.matchAll(/"([^"]*)"|[^\s,]+/g), ([word, quoted]) => quoted ?? word);
}

export function parseDlHeader(file: TextFile, lines: readonly string[]): DlHeader {
  const settings = new Map<string, { value: string; line: number }>();
  const lists = new Map<string, string[]>();
  const embedded = new Set<string>();
  let list: string[] | undefined;
  lines.forEach((content, at) => {
    for (let text = content; text !== ''; ) {
      const mark = LABELS.exec(text);
      const before = text.slice(0, mark?.index);
      if (list && !/^\s*(?:(?:n[rcm]?|format|diagonal)\s*=|diagonal\s+(?:absent|present))/i.test(before)) {
        for (const label of dlWordsOf(before)) list.push(label);
      } else {
        for (const [, name, value] of before.matchAll(SETTING))
          settings.set(name.toLowerCase(), { value: value.toLowerCase(), line: at + 1 });
      }
      if (!mark) break;
      const kind = (mark[1] ?? 'all').toLowerCase().replace('column', 'col').replace('level', 'matrix');
      list = mark[2] ? undefined : [];
      if (list) lists.set(kind, list);
      else embedded.add(kind);
      text = text.slice(mark.index + mark[0].length);
    }
  });

  const countOf = (name: string): number => {
    const { value, line = 1 } = settings.get(name) ?? settings.get('n') ?? {};
    return declaredCount(file, line, value, 'vertices');
  };
  const counts = [countOf('nr'), countOf('nc')] as const;
  const { value: format = 'fullmatrix', line = 1 } = settings.get('format') ?? {};
  const form = FORMS.find(([pattern]) => pattern.test(format))?.[1];
  if (!form)
    throw file.error(line, `the DL format "${excerpt(format)}" is not read. Save it as fullmatrix or edgelist1.`);
  const [rows, columns] = ['row', 'col'].map((side, at) => {
    const labels = lists.get(side) ?? lists.get('all') ?? [];
    if (labels.length === 0 || (labels.length === counts[at] && new Set(labels).size === counts[at])) return labels;
    throw file.error(
      lines.length,
      `${plural(counts[at], 'vertex is', 'vertices are')} declared, but the header has ${plural(new Set(labels).size, 'different label')}.`,
    );
  });
  const matrices = settings.has('nm') ? countOf('nm') : 1;
  checkCount(file.name, matrices, LIMITS.columns, 'matrices');
  const differ = rows.length > 0 && columns.length > 0 && String(rows) !== String(columns);
  return {
    counts,
    labels: [rows, columns],
    isEmbedded: [embedded.has('all') || embedded.has('row'), embedded.has('all') || embedded.has('col')],
    isTwoMode: format.endsWith('2') || counts[0] !== counts[1] || differ || (!settings.has('n') && rows.length === 0),
    form,
    hasDiagonal: !/^(?:absent|no)/.test(settings.get('diagonal')?.value ?? ''),
    matrices,
    matrixLabels: lists.get('matrix') ?? [],
  };
}

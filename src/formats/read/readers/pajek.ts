import type { FieldValue } from '../../../engine/graph-data.ts';
import { checkCount, LIMITS } from '../../limits.ts';
import { Elements } from '../elements.ts';
import { excerpt } from '../errors.ts';
import type { GraphDraft } from '../graph-draft.ts';
import type { ReadSettings } from '../read-options.ts';
import { looksNumeric, parseNumber } from '../text/numbers.ts';
import type { TextFile } from '../text/text-file.ts';
import { declaredCount, declareNumbered, numberedId } from './numbered.ts';

const WORD = /"[^"]*"|\S+/g;
const SECTIONS = /^(?:network|vertices|arcs|edges|arcslist|edgeslist|matrix)$/;

/** Ids are the vertex numbers. Arcs are directed and edges are not. */
export async function readPajek(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const network = new Network(file, new Elements(file, draft, options));
  let section = '';
  let restFrom: number | undefined;
  await file.eachLine((text, line) => {
    const words = text.match(WORD);
    if (!words || words[0][0] === '%' || restFrom !== undefined) return;
    if (words[0][0] !== '*') return draft.badLines.attempt(() => network.readLine(section, words, line));
    section = words[0].slice(1).toLowerCase();
    // A project file goes on with partitions, vectors and further networks.
    if (network.count !== undefined && !/^(?:arcs|edges|matrix)/.test(section)) restFrom = line;
    else if (SECTIONS.test(section)) network.startSection(section, words, line);
    else throw file.error(line, `Pajek networks have no section ${excerpt(words[0])}.`);
  });
  if (restFrom !== undefined) draft.notes.push(`Read the first network only, which ends before line ${restFrom}.`);
  network.finish(draft);
}

class Network {
  count?: number;
  private readonly file: TextFile;
  private readonly elements: Elements;
  /** In a two-mode network, how many vertices are of the first kind. */
  private firstMode?: number;
  private readonly described = new Set<string>();
  private relation?: string;
  private matrixCell = 0;

  constructor(file: TextFile, elements: Elements) {
    this.file = file;
    this.elements = elements;
    elements.weighsOneByDefault = true;
  }

  startSection(section: string, words: readonly string[], line: number): void {
    this.matrixCell = 0;
    this.relation = words[1]?.[0] === ':' ? unquoted(words[2] ?? words[1].slice(1)) : undefined;
    if (section !== 'vertices') return;
    this.count = declaredCount(this.file, line, words[1], 'vertices');
    if (!/^\d+$/.test(words[2] ?? '')) return;
    this.firstMode = Number(numberedId(this.file, line, words[2], this.count));
    checkCount(this.file.name, this.count, LIMITS.describedVertices, 'vertices in two-mode data');
  }

  readLine(section: string, words: string[], line: number): void {
    const { count, file } = this;
    if (count === undefined) throw file.error(line, 'expected *Vertices before this line.', words.join(' '));
    const id = (word: string | undefined): string => numberedId(file, line, word, count);
    const directed = !section.startsWith('edges');
    if (section === 'vertices') {
      this.addVertex(id(words[0]), words, line);
    } else if (section === 'matrix') {
      this.addMatrixCells(words, line, count);
    } else if (section.endsWith('list')) {
      const [source, ...targets] = words.map(id);
      for (const target of targets) this.addEdge(source, target, line, [], directed);
    } else {
      const relation = words[0].endsWith(':') ? words.shift()?.slice(0, -1) : undefined;
      const properties: [string, FieldValue][] = [];
      // After the weight come pairs of a short name and a value, of which `l` is the label.
      if (words[2] !== undefined && !/^(?:[a-z]{1,2}\d?|\[.*)$/i.test(words[2])) properties.push(['weight', words[2]]);
      const label = words.indexOf('l', 2) + 1;
      if (label > 0 && label < words.length) properties.push(['label', unquoted(words[label])]);
      if (relation) properties.push(['relation', relation]);
      this.addEdge(id(words[0]), id(words[1]), line, properties, directed);
    }
  }

  finish(draft: GraphDraft): void {
    const { count, file } = this;
    if (count === undefined) throw file.error(1, 'the file has no *Vertices line.');
    for (let id = 1; this.firstMode !== undefined && !file.cut && id <= count; id++) {
      if (!this.described.has(String(id))) this.addVertex(String(id), [], 0);
    }
    declareNumbered(file, draft, count);
    this.elements.finish();
  }

  private addVertex(id: string, [, label, x, y]: readonly string[], line: number): void {
    const properties: [string, FieldValue][] = label === undefined ? [] : [['label', unquoted(label)]];
    if (label?.[0] === '"' && !label.endsWith('"'))
      throw this.file.error(line, 'a quote opens here and is not closed.');
    if (x && y && looksNumeric(x) && looksNumeric(y)) {
      properties.push(['x', parseNumber(x, x.includes(','))], ['y', parseNumber(y, y.includes(','))]);
    }
    if (this.firstMode !== undefined) {
      properties.push(['mode', Number(id) <= this.firstMode ? 1 : 2]);
      this.described.add(id);
    }
    this.elements.vertex(id, line, properties);
  }

  /** A row may run over several lines. In a two-mode network, the columns are the vertices of the second kind. */
  private addMatrixCells(words: readonly string[], line: number, count: number): void {
    const skipped = this.firstMode ?? 0;
    const width = count - skipped;
    const first = this.matrixCell;
    this.matrixCell += words.length;
    if (this.matrixCell > width * (this.firstMode ?? count))
      throw this.file.error(line, 'the matrix has too many entries.');
    const word = words.find((entry) => Number.isNaN(parseNumber(entry, false)));
    if (word) throw this.file.error(line, `the entry "${excerpt(word)}" is not a number.`);
    words.forEach((entry, at) => {
      const [row, column] = [Math.floor((first + at) / width), (first + at) % width];
      if (Number(entry) !== 0)
        this.addEdge(String(row + 1), String(skipped + column + 1), line, [['weight', entry]], true);
    });
  }

  private addEdge(source: string, target: string, line: number, own: [string, FieldValue][], directed: boolean): void {
    const shared: typeof own = this.relation === undefined ? [] : [['relation', this.relation]];
    this.elements.edge(source, target, line, [...shared, ...own], directed);
  }
}

function unquoted(word: string): string {
  return word.replace(/^"(.*)"$/, '$1');
}

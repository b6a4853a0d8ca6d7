import type { FieldValue } from '../../../engine/graph-data.ts';
import { checkCount, checkSize, LIMITS } from '../../limits.ts';
import { Elements } from '../elements.ts';
import { LineError } from '../errors.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { warning } from '../notes.ts';
import type { ReadSettings } from '../read-options.ts';
import { DotTokens } from '../syntax/dot-tokens.ts';
import { numberOrText } from '../text/numbers.ts';
import type { TextFile } from '../text/text-file.ts';

type Attributes = ReadonlyMap<string, string>;

/** The attributes that a `node […]` or `edge […]` statement gives to what follows it in the same braces. */
type Defaults = Record<'node' | 'edge', Attributes>;

interface Statement {
  readonly line: number;
  attributes: Attributes;
}

/** Graphviz's DOT. Subgraphs are flattened, and ports are left out. */
export async function readDot(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  let text = '';
  for await (const piece of file.pieces()) {
    checkSize(file.name, text.length + piece.length, LIMITS.documentBytes, 'DOT');
    text += piece;
  }
  const parser = new DotParser(file, new DotTokens(file, text.replace(/\r\n?/g, '\n')));
  try {
    parser.readGraph();
  } catch (error) {
    // A preview has only the start of the file, and shows what came before the cut.
    if (!(file.cut && error instanceof LineError)) throw error;
  }
  const elements = new Elements(file, draft, options);
  for (const [id, { line, attributes }] of parser.vertices)
    draft.badLines.attempt(() => elements.vertex(id, line, propertiesOf(attributes, id)));
  for (const { source, target, line, attributes } of parser.edges)
    draft.badLines.attempt(() => elements.edge(source, target, line, propertiesOf(attributes)));
  if (
    parser.directed &&
    parser.edges.some(({ attributes }) => /^(?:back|both|none)$/.test(attributes.get('dir') ?? ''))
  )
    draft.notes.push(
      warning('The attribute "dir" only changes how Graphviz draws an arrow. Each edge runs as "->" says.'),
    );
  elements.finish(parser.directed);
}

/** Given an id, they are a vertex's. In Graphviz y points up, and `\N` in a label stands for the id. */
function propertiesOf(attributes: Attributes, id?: string): Map<string, FieldValue> {
  const properties = new Map<string, FieldValue>();
  for (const [name, value] of attributes) {
    const point = name === 'pos' && id !== undefined ? value.replace('!', '').split(',').map(Number) : [];
    if (point.length > 1 && point.every(Number.isFinite)) properties.set('x', point[0]).set('y', 0 - point[1]);
    else if (name === 'label' && id !== undefined) properties.set(name, value.split('\\N').join(id));
    else properties.set(name, value === '' ? null : numberOrText(value));
  }
  return properties;
}

const merged = (earlier: Attributes, later: Attributes): Attributes =>
  later.size === 0 ? earlier : earlier.size === 0 ? later : new Map([...earlier, ...later]);

class DotParser {
  readonly vertices = new Map<string, Statement>();
  readonly edges: (Statement & { readonly source: string; readonly target: string })[] = [];
  directed = false;
  private readonly file: TextFile;
  private readonly tokens: DotTokens;
  /** In a strict graph, the one edge between each two vertices. */
  private edgesByEnds?: Map<string, Statement>;
  /** The vertices of each named subgraph, which a later statement may name again. */
  private readonly subgraphs = new Map<string, Set<string>>();

  constructor(file: TextFile, tokens: DotTokens) {
    this.file = file;
    this.tokens = tokens;
  }

  readGraph(): void {
    const { tokens } = this;
    if (tokens.accept('strict')) this.edgesByEnds = new Map();
    this.directed = tokens.accept('digraph') !== undefined;
    if (!this.directed) tokens.expect('graph', '"graph" or "digraph"');
    if (tokens.next.kind === 'id') tokens.name();
    this.readBlock({ node: new Map(), edge: new Map() }, undefined, 0);
    tokens.accept(';');
    tokens.expect('end', 'the end of the file after the first graph');
  }

  /** Adds the vertices that the statements name to `members`. */
  private readBlock(inherited: Defaults, members: Set<string> | undefined, depth: number): void {
    const { tokens } = this;
    checkCount(`${this.file.name}, line ${tokens.expect('{').line}`, depth, LIMITS.nesting, 'levels of nesting');
    const defaults = { ...inherited };
    while (!tokens.accept('}')) {
      const kind = tokens.accept('graph', 'node', 'edge', ';')?.kind;
      if (kind === 'node' || kind === 'edge') defaults[kind] = merged(defaults[kind], this.readAttributes());
      else if (kind === 'graph') this.readAttributes();
      else if (kind === undefined) this.readStatement(defaults, members, depth);
    }
  }

  /** Vertices with their attributes, a chain of edges, a subgraph, or an attribute of the graph. */
  private readStatement(defaults: Defaults, members: Set<string> | undefined, depth: number): void {
    const { tokens } = this;
    const { line, kind } = tokens.next;
    const firstName = kind === 'id' ? tokens.name() : undefined;
    if (firstName !== undefined && tokens.accept('=')) return void tokens.name();
    const chain = [this.readEnd(defaults, depth, firstName)];
    for (let arrow = tokens.accept('->', '--'); arrow; arrow = tokens.accept('->', '--')) {
      if ((arrow.kind === '->') !== this.directed)
        throw this.file.error(
          arrow.line,
          `a ${this.directed ? 'digraph' : 'graph'} has no edges written with "${arrow.kind}".`,
        );
      chain.push(this.readEnd(defaults, depth));
    }
    const own = this.readAttributes();
    if (members) for (const id of chain.flat()) members.add(id);
    if (chain.length === 1 && firstName !== undefined) {
      for (const vertex of chain[0].map((id) => this.vertices.get(id) as Statement))
        vertex.attributes = merged(vertex.attributes, own);
    }
    for (let link = 1; link < chain.length; link++) {
      const count = this.edges.length + chain[link - 1].length * chain[link].length;
      checkCount(`${this.file.name}, line ${line}`, count, LIMITS.describedVertices, 'edges in a DOT file');
      for (const source of chain[link - 1])
        for (const target of chain[link]) this.addEdge(source, target, line, defaults.edge, own);
    }
  }

  /** What an edge can start or end at: a subgraph, or names with commas between. The first name may be read already. */
  private readEnd(defaults: Defaults, depth: number, firstName?: string): string[] {
    const { tokens } = this;
    if (firstName === undefined && (tokens.accept('subgraph') || tokens.next.kind === '{')) {
      const name = tokens.next.kind === 'id' ? tokens.name() : undefined;
      const members = (name === undefined ? undefined : this.subgraphs.get(name)) ?? new Set<string>();
      if (name !== undefined) this.subgraphs.set(name, members);
      if (name === undefined || tokens.next.kind === '{') this.readBlock(defaults, members, depth + 1);
      return [...members];
    }
    const ids: string[] = [];
    do {
      const { line } = tokens.next;
      const id = (ids.length === 0 ? firstName : undefined) ?? tokens.name();
      while (tokens.accept(':')) tokens.name();
      checkCount(
        this.file.name,
        this.vertices.size + 1,
        LIMITS.describedVertices,
        'vertices that are listed one by one',
      );
      if (!this.vertices.has(id)) this.vertices.set(id, { line, attributes: defaults.node });
      ids.push(id);
    } while (tokens.accept(','));
    return ids;
  }

  private readAttributes(): Attributes {
    const { tokens } = this;
    const attributes = new Map<string, string>();
    while (tokens.accept('[')) {
      while (!tokens.accept(']')) {
        const name = tokens.name();
        attributes.set(name, tokens.accept('=') ? tokens.name() : 'true');
        tokens.accept(',', ';');
      }
    }
    return attributes;
  }

  private addEdge(source: string, target: string, line: number, defaults: Attributes, own: Attributes): void {
    const key =
      this.edgesByEnds && JSON.stringify(this.directed || source < target ? [source, target] : [target, source]);
    const earlier = key && this.edgesByEnds?.get(key);
    if (earlier) {
      earlier.attributes = merged(earlier.attributes, own);
      return;
    }
    const edge = { source, target, line, attributes: merged(defaults, own) };
    this.edges.push(edge);
    if (key) this.edgesByEnds?.set(key, edge);
  }
}

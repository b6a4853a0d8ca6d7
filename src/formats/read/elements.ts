import type { Field, FieldValue, IdColumn } from '../../engine/graph-data.ts';
import { freeName } from '../columns/free-name.ts';
import { PagedArray } from '../columns/paged-array.ts';
import { PropertyTable } from '../columns/property-table.ts';
import { sharedArray } from '../columns/shared-array.ts';
import { checkCount, LIMITS } from '../limits.ts';
import { excerpt, type Located, ReadError } from './errors.ts';
import type { GraphDraft } from './graph-draft.ts';
import { message } from './message.ts';
import { LineTally, plural, warning } from './notes.ts';
import type { ReadSettings } from './read-options.ts';
import { nameKey, WEIGHT_LIKE_NAME, WEIGHT_NAME, weightToOffer } from './tables/column-names.ts';
import { parseNumber } from './text/numbers.ts';

export type Properties = Iterable<readonly [name: string, value: FieldValue]>;

/**
 * Puts vertices and edges that carry their own properties into a draft, in any order. A method that throws has added
 * nothing, so its record can be skipped.
 */
export class Elements {
  /** Set by a format that defines a missing weight as 1, so that it is no cause for a warning. */
  weighsOneByDefault = false;
  private readonly file: Located;
  private readonly draft: GraphDraft;
  private readonly wantedWeight: string | undefined;
  private readonly weightName: string | undefined;
  private readonly vertexCodes = new PagedArray<Int32Array>(Int32Array);
  private readonly vertexRows = new Map<number, number>();
  private readonly vertexProperties: PropertyTable;
  private readonly edgeProperties: PropertyTable;
  private readonly weights = new PagedArray<Float64Array>(Float64Array);
  private readonly repeats = new LineTally();
  private readonly weightless = new LineTally();
  /** Ends that no vertex has declared so far, where the format expects one to. */
  private readonly undeclared?: Map<number, { id: string; line: number }>;
  private weightWrittenAs?: string;
  private edgeCount = 0;
  /** What the file says of each edge: 1 for directed, -1 for undirected and 0 for nothing. */
  private readonly directions = new PagedArray<Int32Array>(Int32Array);

  constructor(file: Located, draft: GraphDraft, { weight }: ReadSettings, expectsVertices = false) {
    this.file = file;
    this.draft = draft;
    this.wantedWeight = weight;
    this.weightName = weight === 'none' ? undefined : (weight ?? 'weight').toLowerCase();
    this.vertexProperties = new PropertyTable(file.name);
    this.edgeProperties = new PropertyTable(file.name);
    if (expectsVertices) this.undeclared = new Map();
  }

  vertex(id: string | undefined, line: number, properties: Properties = []): void {
    if (!id) throw this.file.error(line, id === undefined ? 'a vertex has no id.' : 'the id of a vertex is empty.');
    const code = this.draft.codes.ofText(id);
    const earlier = this.vertexRows.get(code);
    if (earlier !== undefined) {
      for (const [name, value] of properties) {
        if (!Object.is(this.vertexProperties.columns.get(name)?.[earlier], value)) {
          throw this.file.error(line, `vertex "${excerpt(id)}" is declared again, with another "${excerpt(name)}".`);
        }
      }
      this.repeats.add(line);
      return;
    }
    const row = this.vertexCodes.length;
    checkCount(this.file.name, row + 1, LIMITS.describedVertices, 'vertices that are listed one by one');
    this.vertexRows.set(code, row);
    this.vertexCodes.push(code);
    this.undeclared?.delete(code);
    for (const [name, value] of properties) this.vertexProperties.set(row, name, value);
  }

  /** `properties` is gone through twice. `directed` is what the file says of this edge, if anything. */
  edge(
    source: string | undefined,
    target: string | undefined,
    line: number,
    properties: Properties = [],
    directed?: boolean,
  ): void {
    if (!source || !target) {
      const [side, id] = source ? ['target', target] : ['source', source];
      throw this.file.error(line, id === undefined ? `an edge has no ${side}.` : `the ${side} of an edge is empty.`);
    }
    let weight: number | undefined;
    let weightKey: string | undefined;
    for (const [name, value] of properties) {
      if (weightKey !== undefined || name.toLowerCase() !== this.weightName) continue;
      weight = this.checkWeight(value, line);
      weightKey = name;
    }
    for (const [name, value] of properties) {
      if (name !== weightKey) this.edgeProperties.set(this.edgeCount, name, value);
    }
    this.weightWrittenAs ??= weightKey;
    if (weight === undefined) {
      this.weightless.add(line);
    } else {
      this.padWeights();
      this.weights.push(weight);
    }
    this.draft.addEdge(this.end(source, line), this.end(target, line));
    this.edgeCount++;
    this.directions.push(directed === undefined ? 0 : directed ? 1 : -1);
  }

  /** `directed` is what the file says of the edges that do not say for themselves. */
  finish(directed?: boolean): void {
    const { draft } = this;
    this.settleDirection(directed);
    const fields = this.edgeProperties.fields(this.edgeCount);
    const weights = this.weightFields(fields);
    const taken = new Set(['weight', ...weights.map(({ name }) => name)]);
    draft.edgeFields.push(
      ...weights,
      ...fields.map(({ name, values }) => ({ name: freeName(name, taken, draft.notes), values })),
    );
    draft.vertexTables.push({ codes: this.vertexCodes, join: (ids, positions) => this.vertexFields(ids, positions) });
    draft.notes.push(...this.repeats.notes('Skipped a repeated vertex'));
    const [first] = this.undeclared?.values() ?? [];
    if (first && this.vertexCodes.length > 0) {
      const created = plural(this.undeclared?.size ?? 0, 'vertex', 'vertices');
      draft.notes.push(
        warning(
          `Created ${created} that an edge names and the file does not declare, such as "${excerpt(first.id)}" (line ${first.line}).`,
        ),
      );
    }
  }

  private end(id: string, line: number): number {
    const code = this.draft.codes.ofText(id);
    const { undeclared } = this;
    if (undeclared && !this.vertexRows.has(code) && !undeclared.has(code)) {
      checkCount(this.file.name, undeclared.size + 1, LIMITS.describedVertices, 'vertices that are not declared');
      undeclared.set(code, { id, line });
    }
    return code;
  }

  private checkWeight(value: FieldValue, line: number): number | undefined {
    if (value === null || value === '') return undefined;
    const weight = typeof value === 'number' ? value : parseNumber(String(value).trim(), false);
    if (Number.isFinite(weight)) return weight;
    throw this.file.error(
      line,
      message`the weight "${excerpt(String(value))}" is not a finite number. Correct it, or choose another property or none ${{ advice: 'asWeight' }}.`,
    );
  }

  private padWeights(): void {
    while (this.weights.length < this.edgeCount) this.weights.push(1);
  }

  private weightFields(others: readonly Field[]): Field[] {
    const { notes } = this.draft;
    const written = this.weightWrittenAs;
    if (written !== undefined) {
      this.padWeights();
      const weightless = this.weightless.notes('An edge without a weight counts as 1');
      notes.push(...(this.weighsOneByDefault ? weightless : weightless.map(warning)));
      const values = this.weights.toShared();
      return (this.weightName === 'weight' ? ['weight'] : ['weight', written]).map((name) => ({ name, values }));
    }
    if (this.wantedWeight === 'none' || this.edgeCount === 0) return [];
    if (this.wantedWeight !== undefined) {
      const names = others.slice(0, 30).map(({ name }) => excerpt(name));
      throw new ReadError(
        message`${this.file.name} has no edge property "${this.wantedWeight}" for ${{ setting: 'weight' }}. It has: ${names.join(', ') || 'none'}.`,
      );
    }
    const likely = others.filter(
      ({ name, values }) =>
        [WEIGHT_NAME, WEIGHT_LIKE_NAME].some((usual) => usual.test(nameKey(name))) && canWeigh(values),
    );
    if (likely.length !== 1) {
      const offered = weightToOffer(others.filter(({ values }) => canWeigh(values)).map(({ name }) => name));
      if (offered !== undefined)
        notes.push(message`Every edge weighs 1. To use the property "${offered}", ${{ advice: 'chooseItAsWeight' }}.`);
      return [];
    }
    const [{ name, values: cells }] = likely;
    const values = sharedArray<Float64Array>(Float64Array, cells.length);
    for (let edge = 0; edge < cells.length; edge++) values[edge] = Number(isBlank(cells[edge]) ? 1 : cells[edge]);
    const gaps = Array.isArray(cells) && cells.some(isBlank) ? ', and are 1 where it is missing' : '';
    notes.push(`Weights come from the property "${name}"${gaps}.`);
    return [{ name: 'weight', values }];
  }

  private settleDirection(byDefault: boolean | undefined): void {
    const directions = this.directions.toShared();
    const isUndirected = (edge: number): boolean =>
      directions[edge] < 0 || (directions[edge] === 0 && byDefault === false);
    const undirected = directions.reduce((count, _, edge) => count + Number(isUndirected(edge)), 0);
    if (undirected > 0 && undirected < this.edgeCount) this.draft.isUndirected = isUndirected;
    else this.draft.directed = undirected > 0 ? false : directions.includes(1) ? true : byDefault;
  }

  private vertexFields(ids: IdColumn, positions: Int32Array): Field[] {
    if (this.vertexProperties.columns.size === 0) return [];
    const rowOf = new Int32Array(ids.length).fill(-1);
    for (let row = 0; row < positions.length; row++) rowOf[positions[row]] = row;
    return this.vertexProperties.fields(ids.length, (position) => rowOf[position]);
  }
}

const isBlank = (value: FieldValue): boolean => value === null || value === '';

/** Numbers that are stored as text count too, since OSMnx declares every property a string. */
function canWeigh(values: Field['values']): boolean {
  const cells: ArrayLike<FieldValue> = values;
  const present = Array.from(cells).filter((value) => !isBlank(value));
  const isNumber = (value: FieldValue): boolean =>
    Number.isFinite(typeof value === 'string' ? parseNumber(value.trim(), false) : value);
  return present.length > 0 && present.every(isNumber);
}

import { Edge, Graph, Table } from '../../api.ts';
import type { GoldenFile } from './golden-files.ts';

export type Id = number | bigint;
export type IdKind = 'number' | 'bigint';
type Written = number | string;

/** Each has a namesake in the Spark module, whose answer it must give. */
export type Cases<Input = Fixture> = Readonly<Record<string, (input: Input) => unknown>>;

/** The JVM's `id % modulus`, for either kind of id. */
export function rem(id: Id, modulus: number): number {
  return Number(BigInt(id) % BigInt(modulus));
}

export const sum = (a: number, b: number): number => a + b;

/** A recorded graph, partitioned as Fixture.scala partitions it. */
export class Fixture {
  readonly id: (written: Written) => Id;
  readonly vertexList: [Id, number][];
  readonly edgeList: Edge<number, Id>[];
  readonly pairList: [Id, number][];
  readonly ballots: Edge<number, Id>[];
  readonly sources: Id[];
  readonly edgeListText: string;

  constructor({ input }: GoldenFile, kind: IdKind) {
    const id = kind === 'number' ? Number : BigInt;
    const pairs = (name: string): [Id, number][] =>
      (input[name] as [Written, number][]).map(([key, value]) => [id(key), value]);
    const edges = (name: string): Edge<number, Id>[] =>
      (input[name] as [Written, Written, number][]).map(([src, dst, attr]) => new Edge(id(src), id(dst), attr));
    this.id = id;
    this.vertexList = pairs('vertices');
    this.edgeList = edges('edges');
    this.pairList = pairs('pairs');
    this.ballots = edges('ballots').flatMap((edge) => new Array(edge.attr).fill(edge));
    this.sources = (input.sources as Written[]).map((source) => id(source));
    this.edgeListText = input.edgeList as string;
  }

  get vertices(): Table<[Id, number]> {
    return Table.from(this.vertexList, 2);
  }

  get edges(): Table<Edge<number, Id>> {
    return Table.from(this.edgeList, 3);
  }

  get pairs(): Table<[Id, number]> {
    return Table.from(this.pairList, 3);
  }

  get graph(): Graph<number, number, Id> {
    return Graph.from(this.vertices, this.edges, 7);
  }
}

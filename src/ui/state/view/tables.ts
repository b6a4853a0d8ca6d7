import { create } from 'zustand';
import type { TableName } from '../../../tables/columns.ts';
import type { Sort } from '../../../tables/query.ts';
import type { ColumnRef, Test } from '../../../tables/transform.ts';

/** A condition as it is being typed. */
export interface Filter {
  readonly key: number;
  readonly column: ColumnRef;
  readonly test: Test;
  readonly text: string;
}

export interface TableSettings {
  readonly search: string;
  readonly filters: readonly Filter[];
  readonly sort?: Sort;
  readonly hidden?: readonly ColumnRef[];
}

interface TablesState extends Readonly<Record<TableName, TableSettings>> {
  readonly shown: TableName;
}

const plain: TableSettings = { search: '', filters: [] };
const allPlain = { vertices: plain, edges: plain, triplets: plain };

export const useTables = create<TablesState>(() => ({ shown: 'vertices', ...allPlain }));

export function resetTables(): void {
  useTables.setState(allPlain);
}

export function showTable(shown: TablesState['shown']): void {
  useTables.setState({ shown });
}

export function setTable(table: TableName, changes: Partial<TableSettings>): void {
  useTables.setState((state) => ({ [table]: { ...state[table], ...changes } }));
}

export function addFilter(table: TableName): void {
  const { filters } = useTables.getState()[table];
  const key = Math.max(0, ...filters.map((filter) => filter.key)) + 1;
  const column = { of: table === 'vertices' ? 'vertex' : 'source' } as const;
  showTable(table);
  setTable(table, { filters: [...filters, { key, column, test: '=', text: '' }] });
}

import { ListFilter } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { TableName } from '../../../tables/columns.ts';
import { Choice } from '../../kit/Choice.tsx';
import { type OpenGraph, useGraph } from '../../state/document/graph.ts';
import { useLiveResult } from '../../state/tables/use-live-result.ts';
import { useIsExploring } from '../../state/view/arrangement.ts';
import { addFilter, setTable, showTable, useTables } from '../../state/view/tables.ts';
import { TablePane } from './TablePane.tsx';
import { TransformsBar } from './transforms/TransformsBar.tsx';
import './tables.css';

const panes = [
  ['vertices', 'Vertices'],
  ['edges', 'Edges'],
  ['triplets', 'Triplets'],
] as const;

function Finder({ table }: { readonly table: TableName }): ReactElement {
  const search = useTables((state) => state[table].search);
  return (
    <>
      <input
        type="search"
        aria-label="Search the table"
        placeholder="Search"
        value={search}
        onChange={({ target }) => setTable(table, { search: target.value })}
      />
      <button type="button" onClick={() => addFilter(table)}>
        <ListFilter size={14} aria-hidden />
        Add a filter
      </button>
    </>
  );
}

function Tables({ graph }: { readonly graph: OpenGraph }): ReactElement {
  const shown = useTables((state) => state.shown);
  const { live } = useLiveResult(graph.data);
  const isExploring = useIsExploring();
  return (
    <div className="tables">
      <div className="table-bar">
        <Choice label="Table" value={shown} options={panes} onChange={showTable} />
        <Finder table={shown} />
      </div>
      <TablePane key={shown} data={graph.data} table={shown} live={live} />
      {!isExploring && <TransformsBar graph={graph} />}
    </div>
  );
}

export default function TablesView(): ReactNode {
  const graph = useGraph((state) => state.graph);
  return graph ? <Tables graph={graph} /> : <p className="view-empty">No graph is open.</p>;
}

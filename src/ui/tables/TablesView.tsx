import { ListFilter } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { TableName } from '../../tables/columns.ts';
import { type OpenGraph, useGraph } from '../graph/graph-store.ts';
import { StepsPanel } from '../steps/StepsPanel.tsx';
import { useLiveResult } from '../steps/use-live-result.ts';
import { Choice } from '../views/Choice.tsx';
import { SummaryPane } from './SummaryPane.tsx';
import { TablePane } from './TablePane.tsx';
import { addFilter, setTable, showTable, useTables } from './table-store.ts';
import './tables.css';

const panes = [
  ['vertices', 'Vertices'],
  ['edges', 'Edges'],
  ['triplets', 'Triplets'],
  ['summary', 'Summary'],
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
  const live = useLiveResult(graph.data);
  return (
    <div className="tables">
      <div className="table-bar">
        <Choice label="Table" value={shown} options={panes} onChange={showTable} />
        {shown !== 'summary' && <Finder table={shown} />}
      </div>
      {shown === 'summary' ? (
        <SummaryPane graph={graph.data} />
      ) : (
        <TablePane key={shown} data={graph.data} table={shown} live={live} />
      )}
      <StepsPanel graph={graph} live={live} onFilter={() => addFilter(shown === 'summary' ? 'vertices' : shown)} />
    </div>
  );
}

export default function TablesView(): ReactNode {
  const graph = useGraph((state) => state.graph);
  return graph ? <Tables graph={graph} /> : <p className="view-empty">No graph is open.</p>;
}

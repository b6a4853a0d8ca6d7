import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { columnsOf, columnTitle, sameColumn, type TableName } from '../../../tables/columns.ts';
import { IconButton } from '../../kit/IconButton.tsx';
import { Select } from '../../kit/Select.tsx';
import { readFilter, takesValue, tests } from '../../state/tables/filters.ts';
import type { Filter } from '../../state/view/tables.ts';
import { setTable } from '../../state/view/tables.ts';

interface Props {
  readonly graph: GraphData;
  readonly table: TableName;
  readonly filters: readonly Filter[];
}

export function FilterRows({ graph, table, filters }: Props): ReactElement[] {
  const columns = columnsOf(graph, table);
  return filters.map((filter, place) => {
    const change = (changes: Partial<Filter>): void =>
      setTable(table, { filters: filters.with(place, { ...filter, ...changes }) });
    const { problem } = readFilter(graph, filter);
    return (
      <fieldset key={filter.key} className="filter" aria-label={`Filter ${place + 1}`}>
        <span className="hint">{place === 0 ? 'where' : 'and'}</span>
        <Select
          label="Column"
          value={String(columns.findIndex((column) => sameColumn(column, filter.column)))}
          options={columns.map((column, index) => [String(index), columnTitle(column)])}
          onChange={(index) => change({ column: columns[Number(index)] })}
        />
        <Select
          label="Test"
          value={filter.test}
          options={tests.map((test) => [test, test])}
          onChange={(test) => change({ test })}
        />
        <input
          type="text"
          aria-label="Compared with"
          aria-invalid={problem !== undefined}
          autoComplete="off"
          disabled={!takesValue(filter.test)}
          value={filter.text}
          onChange={({ target }) => change({ text: target.value })}
        />
        <IconButton
          icon={X}
          label={`Remove filter ${place + 1}`}
          className="quiet"
          onClick={() => setTable(table, { filters: filters.toSpliced(place, 1) })}
        />
        {problem && <p role="alert">{problem}</p>}
      </fieldset>
    );
  });
}

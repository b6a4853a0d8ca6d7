import { Columns3 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { columnTitle, sameColumn, type TableName } from '../../../tables/columns.ts';
import type { ColumnRef, ColumnsTransform } from '../../../tables/transform.ts';
import { Dialog } from '../../kit/Dialog.tsx';
import { ColumnName } from '../../render/widgets/ColumnName.tsx';
import { isLive } from '../../state/tables/shown-table.ts';
import { setTable } from '../../state/view/tables.ts';

interface Props {
  readonly table: TableName;
  readonly columns: readonly ColumnRef[];
  readonly visible: readonly ColumnRef[];
  readonly live?: ColumnsTransform;
}

/** Hides and renames the columns of a table. */
export function ColumnsButton({ table, columns, visible, live }: Props): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const isVisible = (column: ColumnRef): boolean => visible.some((other) => sameColumn(other, column));
  const toggle = (column: ColumnRef): void =>
    setTable(table, { hidden: columns.filter((other) => (other === column) === isVisible(other)) });
  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <Columns3 size={14} aria-hidden />
        Columns{visible.length < columns.length && ` (${columns.length - visible.length} hidden)`}
      </button>
      {isOpen && (
        <Dialog title="Columns" onClose={() => setOpen(false)}>
          <p className="hint">An export of the table has the columns that are ticked, under these names.</p>
          <ul className="column-list">
            {columns.map((column, place) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: a column keeps its place, and the focus, when it is renamed.
              <li key={place}>
                <input
                  type="checkbox"
                  aria-label={`Show ${columnTitle(column)}`}
                  checked={isVisible(column)}
                  disabled={visible.length === 1 && isVisible(column)}
                  onChange={() => toggle(column)}
                />
                {column.of === 'vertex' && column.field !== undefined && !isLive(column, live) ? (
                  <ColumnName name={column.field} />
                ) : (
                  <span>{columnTitle(column)}</span>
                )}
              </li>
            ))}
          </ul>
        </Dialog>
      )}
    </>
  );
}

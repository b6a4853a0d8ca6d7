import type { ReactNode } from 'react';
import { TableHead } from '../../kit/TableHead.tsx';
import type { Progress } from './lesson-store.ts';

/** The runs that the lesson has kept so far, side by side. */
export function RunsTable({ lesson: { table, pages }, page, rows }: Progress): ReactNode {
  if (!table || !rows[page]) return null;
  const columns = Object.keys(table);
  return (
    <table aria-label="The runs compared" className="lesson-table">
      <TableHead titles={['Run', ...columns]} />
      <tbody>
        {[...pages.slice(0, page + 1).entries()].map(
          ([number, { keepAs }]) =>
            rows[number] && (
              <tr key={number} aria-current={number === page}>
                <th scope="row">{keepAs}</th>
                {columns.map((column, place) => (
                  <td key={column}>{rows[number][place]}</td>
                ))}
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}

import type { ReactElement } from 'react';
import type { JobResult } from '../../../workers/job.ts';
import { TableHead } from '../../kit/TableHead.tsx';
import { counted, formatCount } from '../../kit/text.ts';
import { Value } from '../../kit/Value.tsx';

const maxRows = 100;

/** A script's table, whose rows need not be vertices. */
export function ResultRows({ result: { rowCount, columns } }: { readonly result: JobResult }): ReactElement {
  const rows = Array.from({ length: Math.min(rowCount, maxRows) }, (_, row) => row);
  return (
    <>
      <h3>
        {rows.length < rowCount && `First ${formatCount(rows.length)} of `}
        {counted(rowCount, 'row')}
      </h3>
      <table aria-label="Result rows">
        <TableHead titles={columns.map(({ name }) => name)} />
        <tbody>
          {rows.map((row) => (
            <tr key={row}>
              {columns.map(({ name, values }) => (
                <td key={name}>
                  <Value of={values[row]} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

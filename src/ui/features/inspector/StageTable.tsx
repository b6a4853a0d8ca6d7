import type { ReactElement } from 'react';
import type { StepRecord } from '../../../engine/trace/types.ts';
import { counted, formatCount } from '../../kit/text.ts';
import { usePaged } from '../../kit/use-paged.tsx';
import { ValueTree } from '../../kit/ValueTree.tsx';

/** The rows that an operator produced. */
export default function StageTable({
  name,
  table,
}: {
  readonly name: string;
  readonly table: NonNullable<StepRecord['table']>;
}): ReactElement {
  const [rows, more] = usePaged(table.rows, 20);
  return (
    <section aria-label="Table of this stage" className="message-list">
      <h3>
        {name} <span className="hint">{counted(table.count, 'row')}</span>
      </h3>
      <ul>
        {rows.map(([key, row]) => (
          <li key={key}>
            <ValueTree of={row} />
          </li>
        ))}
      </ul>
      {more ||
        (table.count > rows.length && <p className="hint">The first {formatCount(rows.length)} are recorded.</p>)}
    </section>
  );
}

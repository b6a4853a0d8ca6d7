import { Fragment, type ReactNode } from 'react';
import type { Field } from '../../../engine/graph-data.ts';
import { shortValue, truncate } from '../../kit/text.ts';

/** The cells of one row that are not empty. */
export function CellList({ fields, row }: { readonly fields: readonly Field[]; readonly row: number }): ReactNode {
  const filled = fields.filter(({ values }) => (values[row] ?? null) !== null);
  return (
    filled.length > 0 && (
      <dl className="facts">
        {filled.map(({ name, values }) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{truncate(shortValue(values[row], 6), 300)}</dd>
          </Fragment>
        ))}
      </dl>
    )
  );
}

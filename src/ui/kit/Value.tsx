import type { ReactElement } from 'react';
import { formatValue } from '../../engine/values/format.ts';
import { shortValue, truncate } from './text.ts';

/** A rounded value, with full precision in its tooltip. */
export function Value({ of, digits = 6 }: { readonly of: unknown; readonly digits?: number }): ReactElement {
  return (
    <span className="value" title={truncate(formatValue(of), 2000)}>
      {truncate(shortValue(of, digits), 200)}
    </span>
  );
}

import type { ReactElement } from 'react';

export function TableHead({ titles }: { readonly titles: readonly string[] }): ReactElement {
  return (
    <thead>
      <tr>
        {[...titles.entries()].map(([place, title]) => (
          <th key={place} scope="col">
            {title}
          </th>
        ))}
      </tr>
    </thead>
  );
}

import { type ReactNode, useState } from 'react';

const pageSize = 100;

/** The start of a list that may be long, each item with its place as a key, and a button that shows more of it. */
export function usePaged<Item>(items: readonly Item[], first: number): [(readonly [number, Item])[], ReactNode] {
  const [limit, setLimit] = useState(first);
  const more = items.length > limit && (
    <button type="button" className="link" onClick={() => setLimit(limit + pageSize)}>
      Show {Math.min(pageSize, items.length - limit)} more
    </button>
  );
  return [[...items.slice(0, limit).entries()], more];
}

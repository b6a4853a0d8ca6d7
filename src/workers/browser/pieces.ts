// Copying a million strings to or from a worker blocks the page, so long lists travel in several messages.
// The first has the value with an empty placeholder for each long list, and the others have the items to fill them.
const pieceLength = 20_000;

type Piece =
  | { readonly value: unknown; readonly placeholders: unknown[][]; readonly pieces: number }
  | { readonly placeholder: number; readonly items: readonly unknown[] };

/** Resolves once all is posted. It looks for long lists inside plain objects and short lists, but not in a Map or a class. */
export async function postInPieces(whole: unknown, post: (piece: Piece) => void): Promise<void> {
  const placeholders = new Map<readonly unknown[], unknown[]>();
  const withoutLongLists = (part: unknown): unknown => {
    if (Array.isArray(part)) {
      if (part.length <= pieceLength) return part.map(withoutLongLists);
      if (!placeholders.has(part)) placeholders.set(part, []);
      return placeholders.get(part);
    }
    if (typeof part !== 'object' || part === null || Object.getPrototypeOf(part) !== Object.prototype) return part;
    return Object.fromEntries(Object.entries(part).map(([name, field]) => [name, withoutLongLists(field)]));
  };
  const value = withoutLongLists(whole);
  const lists = [...placeholders.keys()];
  const pieces = lists.reduce((sum, list) => sum + Math.ceil(list.length / pieceLength), 0);
  // Objects keep their identity within one message, so filling a placeholder on arrival fills the list inside `value`.
  post({ value, placeholders: [...placeholders.values()], pieces });
  for (const [placeholder, list] of lists.entries()) {
    for (let start = 0; start < list.length; start += pieceLength) {
      await new Promise((resolve) => setTimeout(resolve));
      post({ placeholder, items: list.slice(start, start + pieceLength) });
    }
  }
}

/** A listener for the other side, which calls `onWhole` after the last piece of each value. */
export function fromPieces<Whole>(onWhole: (whole: Whole) => void): (event: { readonly data: Piece }) => void {
  let open = { value: undefined as unknown, placeholders: [] as unknown[][], pieces: 0 };
  return ({ data }) => {
    if ('placeholders' in data) open = { ...data };
    else {
      for (const item of data.items) open.placeholders[data.placeholder].push(item);
      open.pieces--;
    }
    if (open.pieces === 0) onWhole(open.value as Whole);
  };
}

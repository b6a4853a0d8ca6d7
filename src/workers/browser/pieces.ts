// Copying a million strings to or from a worker blocks the page, so long lists travel in pieces, a task each.
const pieceLength = 20_000;

type Parcel =
  | { readonly value: unknown; readonly holes: unknown[][]; readonly pieces: number }
  | { readonly hole: number; readonly items: readonly unknown[] };

/** Resolves once all is posted. Only lists inside plain objects and short lists are found. */
export async function postInPieces(whole: unknown, post: (parcel: Parcel) => void): Promise<void> {
  const holes = new Map<readonly unknown[], unknown[]>();
  const hollow = (part: unknown): unknown => {
    if (Array.isArray(part)) {
      if (part.length <= pieceLength) return part.map(hollow);
      if (!holes.has(part)) holes.set(part, []);
      return holes.get(part);
    }
    if (typeof part !== 'object' || part === null || Object.getPrototypeOf(part) !== Object.prototype) return part;
    return Object.fromEntries(Object.entries(part).map(([name, field]) => [name, hollow(field)]));
  };
  const value = hollow(whole);
  const lists = [...holes.keys()];
  const pieces = lists.reduce((sum, list) => sum + Math.ceil(list.length / pieceLength), 0);
  // One message keeps identity, so each of `holes` arrives as the very list that is inside `value`.
  post({ value, holes: [...holes.values()], pieces });
  for (const [hole, list] of lists.entries()) {
    for (let start = 0; start < list.length; start += pieceLength) {
      await new Promise((resolve) => setTimeout(resolve));
      post({ hole, items: list.slice(start, start + pieceLength) });
    }
  }
}

/** A listener for the other side, which calls `onWhole` after the last piece of each value. */
export function fromPieces<Whole>(onWhole: (whole: Whole) => void): (event: { readonly data: Parcel }) => void {
  let open = { value: undefined as unknown, holes: [] as unknown[][], pieces: 0 };
  return ({ data }) => {
    if ('holes' in data) open = { ...data };
    else {
      for (const item of data.items) open.holes[data.hole].push(item);
      open.pieces--;
    }
    if (open.pieces === 0) onWhole(open.value as Whole);
  };
}

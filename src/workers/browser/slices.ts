// Posts a value in several messages. Copying a million strings in one would stall the page on either side.

interface Port {
  postMessage(message: unknown): void;
}

type Message =
  /** `holes` are the emptied arrays within `value`: one message keeps the identity of its objects. */
  | { readonly value: unknown; readonly holes: unknown[][] }
  | { readonly hole: number; readonly slice: readonly unknown[] }
  | 'end';

const sliceLength = 20_000;

export async function postInSlices(port: Port, whole: unknown): Promise<void> {
  const [long, holes]: unknown[][][] = [[], []];
  const hollow = (value: unknown): unknown => {
    if (Array.isArray(value)) {
      if (value.length <= sliceLength) return value.map(hollow);
      long.push(value);
      return holes[holes.push([]) - 1];
    }
    if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
    return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, hollow(part)]));
  };
  const post = (message: Message): void => port.postMessage(message);
  post({ value: hollow(whole), holes });
  let rested = performance.now();
  for (const [hole, values] of long.entries()) {
    for (let at = 0; at < values.length; at += sliceLength) {
      post({ hole, slice: values.slice(at, at + sliceLength) });
      if (performance.now() - rested < 20) continue;
      await new Promise((resolve) => setTimeout(resolve));
      rested = performance.now();
    }
  }
  post('end');
}

/** A listener for the messages of one value. */
export function joinSlices<Value>(onWhole: (value: Value) => void): (event: { readonly data: Message }) => void {
  let start: Extract<Message, { holes: unknown }>;
  return ({ data }) => {
    if (data === 'end') onWhole(start.value as Value);
    else if ('holes' in data) start = data;
    else start.holes[data.hole].push(...data.slice);
  };
}

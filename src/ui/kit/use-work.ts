import { useEffect, useState } from 'react';
import { messageOf } from './text.ts';

export type Work<Value> = (signal: AbortSignal) => Promise<Value>;

export interface Outcome<Value> {
  /** While `busy`, that of the work before. */
  readonly value?: Value;
  readonly problem?: string;
  readonly busy: boolean;
}

/** Does `work` whenever it is another function, and cancels the one before. `delay` waits for typing to pause. */
export function useWork<Value>(work: Work<Value> | undefined, delay = 0): Outcome<Value> {
  const [ended, setEnded] = useState<{ work: Work<Value>; value?: Value; problem?: string }>();
  useEffect(() => {
    if (!work) return undefined;
    const working = new AbortController();
    const { signal } = working;
    const start = (): Promise<unknown> =>
      work(signal).then(
        (value) => signal.aborted || setEnded({ work, value }),
        (error) => signal.aborted || setEnded({ work, problem: messageOf(error) }),
      );
    const timer = setTimeout(start, delay);
    return () => {
      clearTimeout(timer);
      working.abort();
    };
  }, [work, delay]);
  if (!work) return { busy: false };
  return { value: ended?.value, problem: ended?.work === work ? ended.problem : undefined, busy: ended?.work !== work };
}

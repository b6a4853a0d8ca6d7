// A browser caps an element's height at some millions of pixels, and a virtualiser keeps a record for every row.
// So rows are found by arithmetic, and on a long table a pixel of the scroll bar stands for several of the rows.
import { type RefObject, useCallback, useEffect, useRef, useState } from 'react';

const maxHeight = 8_000_000;

export interface RowWindow {
  /** Of the rows' stand-in, which gives the scroll bar its length. */
  readonly height: number;
  /** How far the rows are scrolled, in their own pixels. */
  readonly offset: number;
  readonly first: number;
  readonly end: number;
  reveal(row: number): void;
}

/** `room` is the height in view, below the header. */
export function useRowWindow(
  scroller: RefObject<HTMLElement | null>,
  count: number,
  rowHeight: number,
  room: number,
): RowWindow {
  const height = Math.min(count * rowHeight, maxHeight);
  const range = Math.max(0, count * rowHeight - room);
  const scale = height < maxHeight ? 1 : range / (height - room);
  const [wanted, setWanted] = useState(0);
  const place = useRef({ offset: 0, scrollTop: 0 });

  const moveTo = useCallback(
    (target: number): void => {
      if (!scroller.current) return;
      const offset = Math.max(0, Math.min(range, target));
      scroller.current.scrollTop = offset / scale;
      place.current = { offset, scrollTop: scroller.current.scrollTop };
      setWanted(offset);
    },
    [scroller, range, scale],
  );

  useEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const listening = new AbortController();
    const onScroll = (): void => {
      const { scrollTop, scrollHeight, clientHeight } = element;
      if (scrollTop === place.current.scrollTop) return;
      place.current = { offset: scrollTop >= scrollHeight - clientHeight - 1 ? range : scrollTop * scale, scrollTop };
      setWanted(place.current.offset);
    };
    // The wheel keeps its usual pace, which the scaled bar would multiply.
    const onWheel = (event: WheelEvent): void => {
      if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
      event.preventDefault();
      moveTo(place.current.offset + event.deltaY * [1, rowHeight, room][event.deltaMode]);
    };
    element.addEventListener('scroll', onScroll, { signal: listening.signal });
    if (scale > 1) element.addEventListener('wheel', onWheel, { signal: listening.signal, passive: false });
    return () => listening.abort();
  }, [scroller, range, scale, moveTo, rowHeight, room]);

  const offset = Math.min(wanted, range);
  return {
    height,
    offset,
    first: Math.floor(offset / rowHeight),
    end: Math.min(count, Math.ceil((offset + room) / rowHeight)),
    reveal: (row) => moveTo(Math.min(row * rowHeight, Math.max(place.current.offset, (row + 1) * rowHeight - room))),
  };
}

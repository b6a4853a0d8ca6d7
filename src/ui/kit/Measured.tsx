import { type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { whenResized } from './when-resized.ts';

/** In pixels. */
export interface Room {
  readonly width: number;
  readonly height: number;
  readonly rem: number;
}

/** Takes the room that its parent gives, for a drawing that has to know its size. */
export function Measured({ children }: { children(room: Room): ReactNode }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Room>();
  useLayoutEffect(() => {
    if (!host.current) return undefined;
    return whenResized(host.current, ({ width, height }) => {
      const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      setRoom({ width, height, rem });
    });
  }, []);
  return (
    <div ref={host} className="measured">
      {room && children(room)}
    </div>
  );
}

import { type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';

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
    const resizing = new ResizeObserver(([{ contentRect }]) => {
      const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      setRoom({ width: contentRect.width, height: contentRect.height, rem });
    });
    if (host.current) resizing.observe(host.current);
    return () => resizing.disconnect();
  }, []);
  return (
    <div ref={host} className="measured">
      {room && children(room)}
    </div>
  );
}

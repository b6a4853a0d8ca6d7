// biome-ignore-all lint/a11y/useSemanticElements: rows are placed by hand, which a table's own layout does not allow.
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid holds the focus, and names its active row.
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid handles the keys for its rows.
import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  useCallback,
  useEffect,
  useEffectEvent,
  useId,
  useRef,
  useState,
} from 'react';
import type { FieldValue } from '../../../engine/graph-data.ts';
import { type Cells, cellAt } from '../../../tables/columns.ts';
import type { Room } from '../../kit/Measured.tsx';
import { shortValue, truncate } from '../../kit/text.ts';
import { whenResized } from '../../kit/when-resized.ts';
import { useRowWindow } from './use-row-window.ts';

export interface GridColumn {
  readonly title: string;
  readonly cells: Cells;
  /** In characters. */
  readonly width: number;
  readonly isNumeric: boolean;
  /** A result that has not been kept. */
  readonly isLive: boolean;
  readonly sorted?: 'ascending' | 'descending';
  onSort(): void;
}

interface Props {
  readonly label: string;
  readonly room: Room;
  readonly columns: readonly GridColumn[];
  readonly count: number;
  /** The row at each place. Without it, rows are in their own order. */
  readonly order?: Int32Array;
  /** The place of the first selected row, or -1. */
  readonly selectedPlace: number;
  isSelected(row: number): boolean;
  onChoose(row: number): void;
}

export function cellText(value: FieldValue): string {
  return value === null ? '' : typeof value === 'number' ? shortValue(value, 6) : truncate(String(value), 200);
}

export function Grid({ label, room, columns, count, order, selectedPlace, isSelected, onChoose }: Props): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const id = useId();
  const [rowHeight, headHeight] = [Math.round(room.rem * 1.8), Math.round(room.rem * 2.1)];
  const [inner, setInner] = useState(room.height);
  const rows = useRowWindow(scroller, count, rowHeight, inner - headHeight);
  const [wanted, setActive] = useState(0);
  const active = Math.min(wanted, count - 1);
  const widthOf = (column: number): number => Math.round((columns[column].width * 0.6 + 2.4) * room.rem);
  const across = useVirtualizer({
    horizontal: true,
    count: columns.length,
    overscan: 3,
    getScrollElement: () => scroller.current,
    estimateSize: widthOf,
    // Sizes are kept by key.
    getItemKey: useCallback((column: number) => `${column} ${columns[column].width} ${room.rem}`, [columns, room.rem]),
  });
  const shown = across.getVirtualItems();
  const rowAt = (place: number): number => order?.[place] ?? place;

  // A scroll bar at the bottom takes some of the room.
  useEffect(() => (scroller.current ? whenResized(scroller.current, ({ height }) => setInner(height)) : undefined), []);

  const goTo = (place: number): void => {
    const within = Math.max(0, Math.min(count - 1, place));
    setActive(within);
    rows.reveal(within);
  };
  const selection = selectedPlace < 0 ? undefined : rowAt(selectedPlace);
  const onOrder = useEffectEvent((_order: unknown) => goTo(0));
  // A row that was just clicked is in view already, and may be the second of two parallel edges.
  const onSelection = useEffectEvent(
    (row?: number) => row !== undefined && !isSelected(rowAt(active)) && goTo(selectedPlace),
  );
  useEffect(() => onOrder(order), [order]);
  useEffect(() => void onSelection(selection), [selection]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || count === 0) return;
    const page = Math.max(1, rows.end - rows.first - 1);
    const actions: Partial<Record<string, () => void>> = {
      ArrowDown: () => goTo(active + 1),
      ArrowUp: () => goTo(active - 1),
      PageDown: () => goTo(active + page),
      PageUp: () => goTo(active - page),
      Home: () => goTo(0),
      End: () => goTo(count),
      ArrowLeft: () => scroller.current?.scrollBy(-8 * room.rem, 0),
      ArrowRight: () => scroller.current?.scrollBy(8 * room.rem, 0),
      Enter: () => onChoose(rowAt(active)),
    };
    if (!actions[event.key] || event.altKey) return;
    event.preventDefault();
    actions[event.key]?.();
  };
  const placed = ({ start, size }: { start: number; size: number }): CSSProperties => ({ left: start, width: size });
  const classOf = ({ isNumeric, isLive }: GridColumn): string =>
    `${isNumeric ? 'numeric' : ''} ${isLive ? 'live' : ''}`;

  return (
    <div
      ref={scroller}
      role="grid"
      className="grid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={count + 1}
      aria-colcount={columns.length}
      aria-activedescendant={active >= rows.first && active < rows.end ? `${id}-${active}` : undefined}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: rows.height + headHeight, width: across.getTotalSize() }}>
        <div className="grid-window" style={{ height: Math.min(inner, rows.height + headHeight) }}>
          <div role="row" aria-rowindex={1} className="grid-head" style={{ height: headHeight }}>
            {shown.map((item) => {
              const column = columns[item.index];
              const Arrow = column.sorted === 'descending' ? ArrowDown : ArrowUp;
              const title = column.isLive ? `${column.title}: the current result, not yet kept` : column.title;
              return (
                <div
                  key={item.index}
                  role="columnheader"
                  aria-colindex={item.index + 1}
                  aria-sort={column.sorted}
                  className={classOf(column)}
                  style={placed(item)}
                >
                  <button type="button" title={title} onClick={column.onSort}>
                    <span>{column.title}</span>
                    {column.sorted && <Arrow size={13} aria-hidden />}
                  </button>
                </div>
              );
            })}
          </div>
          {Array.from({ length: Math.max(0, rows.end - rows.first) }, (_, index) => rows.first + index).map((place) => (
            <div
              key={place}
              id={`${id}-${place}`}
              role="row"
              aria-rowindex={place + 2}
              aria-selected={isSelected(rowAt(place))}
              className={place === active ? 'active' : undefined}
              style={{
                top: headHeight + place * rowHeight - rows.offset,
                height: rowHeight,
                lineHeight: `${rowHeight}px`,
              }}
              onClick={() => {
                setActive(place);
                onChoose(rowAt(place));
              }}
            >
              {shown.map((item) => {
                const value = cellAt(columns[item.index].cells, rowAt(place));
                return (
                  <div
                    key={item.index}
                    role="gridcell"
                    aria-colindex={item.index + 1}
                    className={classOf(columns[item.index])}
                    style={placed(item)}
                    title={truncate(String(value ?? ''), 1000)}
                  >
                    {cellText(value)}
                  </div>
                );
              })}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}

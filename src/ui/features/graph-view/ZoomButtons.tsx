import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from '../../kit/IconButton.tsx';

interface Props {
  onZoom(factor: number): void;
  onFit(): void;
  /** Further tools, above the others. */
  readonly children?: ReactNode;
}

export function ZoomButtons({ onZoom, onFit, children }: Props): ReactElement {
  return (
    <div className="zoom">
      {children}
      <IconButton icon={ZoomIn} label="Zoom in" onClick={() => onZoom(1.6)} />
      <IconButton icon={ZoomOut} label="Zoom out" onClick={() => onZoom(1 / 1.6)} />
      <IconButton icon={Maximize} label="Fit to window" onClick={onFit} />
    </div>
  );
}

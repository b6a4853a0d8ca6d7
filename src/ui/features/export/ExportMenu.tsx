import { Share } from 'lucide-react';
import { type ComponentType, lazy, type ReactElement, useState } from 'react';
import { Menu } from '../../kit/Menu.tsx';
import { OnDemand } from '../../kit/OnDemand.tsx';
import './export.css';

interface Item {
  readonly title: string;
  readonly Dialog: ComponentType<{ onClose(): void }>;
}

const items: readonly Item[] = [
  { title: 'Table', Dialog: lazy(() => import('./TableDialog.tsx')) },
  { title: 'Graph', Dialog: lazy(() => import('./GraphDialog.tsx')) },
  { title: 'Picture', Dialog: lazy(() => import('./PictureDialog.tsx')) },
  { title: 'Video', Dialog: lazy(() => import('./VideoDialog.tsx')) },
  { title: 'Spark job', Dialog: lazy(() => import('./SparkJobDialog.tsx')) },
];

export function ExportMenu(): ReactElement {
  const [open, setOpen] = useState<Item>();
  return (
    <div className="export-menu">
      <Menu items={items.map((item) => ({ title: item.title, onChoose: () => setOpen(item) }))}>
        <Share size={15} aria-hidden />
        Export
      </Menu>
      {open && (
        <OnDemand what="the export">
          <open.Dialog onClose={() => setOpen(undefined)} />
        </OnDemand>
      )}
    </div>
  );
}

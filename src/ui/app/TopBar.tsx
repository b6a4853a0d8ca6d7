import { Moon, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { ExportMenu } from '../export/ExportMenu.tsx';
import { GraphMenu } from '../graph/GraphMenu.tsx';
import { LessonsButton } from '../lessons/LessonsButton.tsx';
import { PresentButton } from '../presentation/PresentButton.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { chooseTheme, useTheme } from '../theme/theme-store.ts';
import { WorkspaceMenu } from '../workspace/WorkspaceMenu.tsx';

export function TopBar(): ReactElement {
  const dark = useTheme() === 'dark';
  return (
    <header className="top-bar">
      <h1>
        <img src="favicon.svg" alt="" />
        Superstep
      </h1>
      <GraphMenu />
      {!crossOriginIsolated && (
        <p className="hint">All partitions run on one worker, because this page is not cross-origin isolated.</p>
      )}
      <WorkspaceMenu />
      <LessonsButton />
      <ExportMenu />
      <PresentButton />
      <IconButton
        icon={dark ? Sun : Moon}
        label={dark ? 'Light theme' : 'Dark theme'}
        className="quiet"
        onClick={() => chooseTheme(dark ? 'light' : 'dark')}
      />
    </header>
  );
}

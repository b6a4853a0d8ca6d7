import { Moon, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { ExportMenu } from '../features/export/ExportMenu.tsx';
import { LessonsButton } from '../features/lessons/LessonsButton.tsx';
import { GraphMenu } from '../features/open-graph/GraphMenu.tsx';
import { WorkspaceMenu } from '../features/workspace/WorkspaceMenu.tsx';
import { Choice } from '../kit/Choice.tsx';
import { IconButton } from '../kit/IconButton.tsx';
import { chooseTheme, useTheme } from '../kit/theme.ts';
import { useRunFile } from '../state/run/run-file.ts';
import { arrange, useArrangement } from '../state/view/arrangement.ts';
import { useLessonMode } from '../state/view/lesson-mode.ts';
import { PresentButton } from './PresentButton.tsx';

const arrangements = [
  ['explore', 'Explore'],
  ['debug', 'Debug'],
] as const;

export function TopBar(): ReactElement {
  const arrangement = useArrangement((state) => state.arrangement);
  // A lesson and a run file each have one arrangement.
  const [isInLesson, hasRunFile] = [
    useLessonMode((mode) => mode.isInLesson),
    useRunFile(({ file }) => file !== undefined),
  ];
  const canArrange = !isInLesson && !hasRunFile;
  const dark = useTheme() === 'dark';
  return (
    <header className="top-bar">
      <h1>
        <img src="favicon.svg" alt="" />
        Superstep
      </h1>
      {canArrange && <Choice label="Arrangement" value={arrangement} options={arrangements} onChange={arrange} />}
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

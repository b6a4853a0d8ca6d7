import { GraduationCap } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { OnDemand } from '../../kit/OnDemand.tsx';
import { showLessonList, useLessonMode } from '../../state/view/lesson-mode.ts';

const LessonsDialog = lazy(() => import('./LessonsDialog.tsx'));

export function LessonsButton(): ReactElement {
  const isChoosing = useLessonMode((mode) => mode.isChoosing);
  return (
    <>
      <button type="button" id="lessons-button" aria-haspopup="dialog" onClick={() => showLessonList(true)}>
        <GraduationCap size={15} aria-hidden />
        Lessons
      </button>
      {isChoosing && (
        <OnDemand what="the lessons">
          <LessonsDialog />
        </OnDemand>
      )}
    </>
  );
}

import { Check, X } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { counted } from '../../kit/text.ts';
import type { Question } from '../../state/lessons/lesson-file.ts';
import { showLessonList } from '../../state/view/lesson-mode.ts';
import { leaveLesson, type Progress, turnTo, useLesson } from './lesson-store.ts';
import { PredictionForm } from './PredictionForm.tsx';
import { Prose } from './Prose.tsx';
import { RunsTable } from './RunsTable.tsx';
import type { Verdict } from './verdict.ts';
import './lessons.css';

function leave(): void {
  void leaveLesson();
  document.getElementById('lessons-button')?.focus();
}

function Outcome({ question, verdict }: { readonly question: Question; readonly verdict: Verdict }): ReactElement {
  const Icon = verdict.isRight ? Check : X;
  return (
    <>
      <p className="ask">
        <Prose text={question.ask} />
      </p>
      <p className={`verdict ${verdict.isRight ? 'right' : ''}`}>
        <Icon size={17} aria-hidden />
        <span>
          {verdict.isRight ? 'Right.' : `You said ${verdict.predicted}.`} The run says:{' '}
          <strong>{verdict.answer}</strong>
        </span>
      </p>
      <p>
        <Prose text={question.explain} />
      </p>
    </>
  );
}

function Page(progress: Progress): ReactElement {
  const { lesson, page, predictions, verdicts, isReady, isAltered, problem } = progress;
  const { text, question } = lesson.pages[page];
  const verdict = verdicts[page];
  const body = useRef<HTMLDivElement>(null);
  // The control that was pressed is gone by now, so the keyboard and a screen reader go on from the new words.
  useEffect(() => body.current?.focus(), []);
  return (
    <div ref={body} className="lesson-page" tabIndex={-1}>
      {isAltered && (
        <p className="altered">
          You have changed the lesson's run, and see all of yours.{' '}
          <button type="button" className="link" onClick={() => turnTo(page)}>
            Back to the lesson's run
          </button>
        </p>
      )}
      {question && verdict ? (
        <Outcome question={question} verdict={verdict} />
      ) : (
        <p>
          <Prose text={text} />
        </p>
      )}
      {problem !== undefined && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
      {problem === undefined && !isReady && !isAltered && <progress aria-label="Running the lesson's program" />}
      {question && isReady && !isAltered && !(page in predictions) && <PredictionForm question={question} />}
      <RunsTable {...progress} />
    </div>
  );
}

function Footer({ lesson: { pages }, page, verdicts, isReady }: Progress): ReactElement {
  const isDone = page in verdicts || (isReady && !pages[page].question);
  const isLast = page === pages.length - 1;
  const all = Object.values(verdicts);
  const score = `${all.filter(({ isRight }) => isRight).length} of ${counted(all.length, 'prediction')} right`;
  return (
    <footer>
      <span className="hint">{isLast && isDone ? `The end: ${score}` : `Page ${page + 1} of ${pages.length}`}</span>
      <button type="button" disabled={page === 0} onClick={() => turnTo(page - 1)}>
        Back
      </button>
      <button
        type="button"
        className={isDone ? 'primary' : undefined}
        disabled={!isDone}
        onClick={() => (isLast ? showLessonList(true) : turnTo(page + 1))}
      >
        {isLast ? 'More lessons' : 'Next'}
      </button>
    </footer>
  );
}

export default function LessonPanel(): ReactNode {
  const progress = useLesson((state) => state.progress);
  if (!progress) return null;
  const { lesson, page, verdicts } = progress;
  return (
    <section className="lesson" aria-label="Lesson">
      <header>
        <h2>{lesson.title}</h2>
        <button type="button" className="link" onClick={leave}>
          Leave the lesson
        </button>
      </header>
      <Page key={`${lesson.title} ${page} ${page in verdicts}`} {...progress} />
      <Footer {...progress} />
    </section>
  );
}

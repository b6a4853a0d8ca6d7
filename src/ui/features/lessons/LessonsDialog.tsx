import { FolderOpen } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { Dialog } from '../../kit/Dialog.tsx';
import { FileButton } from '../../kit/FileButton.tsx';
import { counted, messageOf } from '../../kit/text.ts';
import { type Lesson, readLesson, scriptsOf } from '../../state/lessons/lesson-file.ts';
import { showLessonList } from '../../state/view/lesson-mode.ts';
import { type Entry, fetchCatalogue } from './catalogue.ts';
import { startLesson } from './lesson-store.ts';
import './lessons.css';

function Unreadable({ file, problem }: Entry): ReactElement {
  return (
    <p role="alert" className="problem">
      {`Could not open ${file}.\n${problem}`}
    </p>
  );
}

function Catalogue(): ReactElement {
  const [entries, setEntries] = useState<readonly Entry[]>();
  useEffect(() => void fetchCatalogue().then(setEntries), []);
  if (!entries) return <progress aria-label="Loading the lessons" />;
  return (
    <ol className="lesson-list">
      {entries.map(({ file, lesson, problem }) => (
        <li key={file}>
          {lesson ? (
            <button type="button" onClick={() => startLesson(lesson)}>
              <strong>{lesson.title}</strong> <span className="hint">{lesson.summary}</span>
            </button>
          ) : (
            <Unreadable file={file} problem={problem} />
          )}
        </li>
      ))}
    </ol>
  );
}

/** A file's scripts are somebody else's code, so they are shown before any of them runs. */
function Preview({ lesson }: { readonly lesson: Lesson }): ReactElement {
  const scripts = scriptsOf(lesson);
  return (
    <div className="lesson-preview">
      <h3>{lesson.title}</h3>
      <p>{lesson.summary}</p>
      <p className="hint">
        {scripts.length === 0
          ? 'It has no code of its own, and runs only built-in algorithms.'
          : `It has ${counted(scripts.length, 'script')}, which will run in this browser. Start it only if you trust the code.`}
      </p>
      {scripts.map((script) => (
        <pre key={script}>{script}</pre>
      ))}
    </div>
  );
}

async function readFile(file: File): Promise<Entry> {
  try {
    return { file: file.name, lesson: readLesson(await file.text()) };
  } catch (error) {
    return { file: file.name, problem: messageOf(error) };
  }
}

export default function LessonsDialog(): ReactElement {
  const [opened, setOpened] = useState<Entry>();
  const lesson = opened?.lesson;
  const openFile = (
    <FileButton accept=".json" onFiles={([file]) => void readFile(file).then(setOpened)}>
      <FolderOpen size={15} aria-hidden />
      Open a lesson file
    </FileButton>
  );
  const start = lesson && (
    <button type="button" className="primary" onClick={() => startLesson(lesson)}>
      Start this lesson
    </button>
  );
  return (
    <Dialog
      title="Lessons"
      className="lessons-dialog"
      aside={openFile}
      actions={start}
      onClose={() => showLessonList(false)}
    >
      <p className="hint">
        You predict a step, and then the engine takes it. Your own graph and script come back when you leave.
      </p>
      {lesson ? <Preview lesson={lesson} /> : <Catalogue />}
      {opened?.problem && <Unreadable {...opened} />}
    </Dialog>
  );
}

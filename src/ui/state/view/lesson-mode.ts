import { create } from 'zustand';

/** All that the first screen knows of lessons. The rest is loaded on demand. */
export const useLessonMode = create(() => ({ isChoosing: false, isInLesson: false }));

export function showLessonList(isChoosing: boolean): void {
  useLessonMode.setState({ isChoosing });
}

export function setInLesson(isInLesson: boolean): void {
  useLessonMode.setState(isInLesson ? { isInLesson, isChoosing: false } : { isInLesson });
}

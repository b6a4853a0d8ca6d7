import { runtime } from '../../runtime/runtime.ts';

/** Reports how much of a long kernel is done, given as a share from 0 to 1, each time that it passes a whole percent. */
export function percentReporter(title: string): (share: number) => void {
  let reported = -1;
  return (share) => {
    const percent = Math.floor(100 * share);
    if (percent > reported) runtime.settings.progress?.(`${title}: ${percent}%`, 0);
    reported = Math.max(reported, percent);
  };
}

import { type ReactElement, use, useEffect, useRef } from 'react';
import { whenResized } from '../../../kit/when-resized.ts';
import { listingOf } from './built-in-sources.ts';
import { hangingIndent } from './hanging-indent.ts';
import type { Listing } from './make-listing.ts';
import { reveal } from './reveal.ts';
import { useRunningLines } from './use-running-lines.ts';
import './code.css';

function revealLines(listing: HTMLElement, lines: readonly number[]): void {
  const [first, last] = [lines[0], lines.at(-1) ?? 0].map((line) => listing.children[line - 1]);
  if (first instanceof HTMLElement && last instanceof HTMLElement)
    reveal(listing, first.offsetTop, last.offsetTop + last.offsetHeight);
}

function Lines({ listing: { lines, outline } }: { readonly listing: Listing }): ReactElement {
  const running = useRunningLines(outline);
  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    const listing = box.current;
    return listing ? whenResized(listing, () => revealLines(listing, running)) : undefined;
  }, [running]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the listing scrolls.
    <figure ref={box} className="code listing" aria-label="Built-in code" tabIndex={0}>
      {[...lines.entries()].map(([place, tokens]) => (
        <code
          key={place}
          className={running.includes(place + 1) ? 'running-line' : ''}
          style={{ textIndent: hangingIndent(tokens.map(([text]) => text).join('')) }}
        >
          {[...tokens.entries()].map(([key, [text, className]]) => (
            <span key={key} className={className}>
              {text}
            </span>
          ))}
        </code>
      ))}
    </figure>
  );
}

/** A built-in's real source. It is plain markup, so that the first screen does without the editor. */
export function BuiltInSource({ algorithm }: { readonly algorithm: string }): ReactElement {
  const loading = listingOf(algorithm);
  if (!loading) return <p className="hint">This algorithm uses the engine's internals, so it has no script to show.</p>;
  const listing = use(loading);
  return (
    <div className="code-pane">
      <Lines key={algorithm} listing={listing} />
    </div>
  );
}

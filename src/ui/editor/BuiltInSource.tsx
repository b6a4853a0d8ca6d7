import { Pencil } from 'lucide-react';
import { type ReactElement, use, useEffect, useRef } from 'react';
import { openScript } from '../program/draft-store.ts';
import { listingOf } from './built-in-sources.ts';
import type { Listing } from './make-listing.ts';
import { useRunningLines } from './use-running-lines.ts';
import './code.css';

function Lines({ listing: { lines, outline } }: { readonly listing: Listing }): ReactElement {
  const running = useRunningLines(outline);
  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    const [first, last] = [running[0], running.at(-1) ?? 0].map((line) => box.current?.children[line - 1]);
    if (!box.current || !(first instanceof HTMLElement) || !(last instanceof HTMLElement)) return;
    // `scrollIntoView` would move the whole column too.
    const { scrollTop, clientHeight } = box.current;
    const bottom = last.offsetTop + last.offsetHeight;
    if (first.offsetTop >= scrollTop && bottom <= scrollTop + clientHeight) return;
    box.current.scrollTop = first.offsetTop - Math.max(0, (clientHeight - (bottom - first.offsetTop)) / 3);
  }, [running]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the listing scrolls.
    <figure ref={box} className="code listing" aria-label="Built-in code" tabIndex={0}>
      {[...lines.entries()].map(([place, tokens]) => {
        // A line that wraps goes on under its own start.
        const hanging = `${
          tokens
            .map(([text]) => text)
            .join('')
            .search(/\S|$/) + 2
        }ch`;
        return (
          <code
            key={place}
            className={running.includes(place + 1) ? 'running-line' : ''}
            style={{ textIndent: `${hanging} hanging` }}
          >
            {[...tokens.entries()].map(([key, [text, className]]) => (
              <span key={key} className={className}>
                {text}
              </span>
            ))}
          </code>
        );
      })}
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
      <button
        type="button"
        className="edit-copy"
        onClick={() => openScript({ source: listing.source, copyOf: algorithm })}
      >
        <Pencil size={13} aria-hidden />
        Edit a copy
      </button>
    </div>
  );
}

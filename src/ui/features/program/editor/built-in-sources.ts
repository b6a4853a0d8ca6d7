// The module is made by a plugin in vite.config.ts.
import loaders from 'virtual:listings';
import type { Listing } from './make-listing.ts';

const listings = new Map<string, Promise<Listing>>();

/** The real source of a built-in. There is none where it needs the engine's internals. */
export function listingOf(algorithm: string): Promise<Listing> | undefined {
  const listing = listings.get(algorithm) ?? loaders[algorithm]?.().then((module) => module.default);
  if (listing) listings.set(algorithm, listing);
  return listing;
}

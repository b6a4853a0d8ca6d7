declare module 'virtual:listings' {
  /** By algorithm. */
  const loaders: Partial<Record<string, () => Promise<{ default: import('./make-listing.ts').Listing }>>>;
  export default loaders;
}

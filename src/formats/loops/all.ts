// Loops in the dialect of `engine/wasm`. After a change, `npm run build:wasm` writes `binary.ts` again.
export * from './byte-index.ts';
export * from './cells.ts';
export * from './ids.ts';
export * from './long-index.ts';
export * from './numbers.ts';
export * from './parquet.ts';
export * from './scan-pairs.ts';
export * from './sort-texts.ts';
export * from './split-lines.ts';

// Loops in the dialect of `engine/loops`. After a change, `npm run build:wasm` writes `binary.ts` again.
export * from './ids.ts';
export * from './scan-pairs.ts';

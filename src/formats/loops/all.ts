// Loops in the dialect of `engine/wasm`. After a change, `npm run build:wasm` writes `binary.ts` again.
export * from './ids.ts';
export * from './scan-pairs.ts';

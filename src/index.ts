export * from './engine/api.ts';
export { GraphLoader } from './formats/read/graph-loader.ts';

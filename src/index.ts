export * from './engine/api.ts';
export { GraphLoader } from './formats/graph-loader.ts';

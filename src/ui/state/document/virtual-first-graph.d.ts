declare module 'virtual:first-graph' {
  const first: { readonly name: string; readonly read: import('../../../formats/read/read-options.ts').ReadResult };
  export default first;
}

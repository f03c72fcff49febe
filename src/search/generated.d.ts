declare module '@generated/search/default/index.json' {
  const index: import('./search.ts').Index;
  export default index;
}

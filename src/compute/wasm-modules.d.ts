/** AssemblyScript source, compiled by scripts/assemblyscript-plugin.js. */
declare module '*.as.ts?wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

// Browsers have these, but TypeScript 4 does not know them.
declare class CompressionStream extends TransformStream<Uint8Array, Uint8Array> {
  constructor(format: string);
}
declare class DecompressionStream extends TransformStream<Uint8Array, Uint8Array> {
  constructor(format: string);
}

declare module 'lerc' {
  const lerc: {
    decode(
      block: ArrayBufferLike,
      options: { returnPixelInterleavedDims: boolean },
    ): { pixels: (ArrayBufferView & { length: number })[]; mask?: Uint8Array | null };
  };
  export default lerc;
}

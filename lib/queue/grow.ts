type Numbers = Float64Array | Int32Array | Uint16Array | Uint8Array;

/** A longer copy of the array, with zeros after what it held. */
export function grown<Kind extends Numbers>(array: Kind, length: number): Kind {
  const longer = new (array.constructor as new (length: number) => Kind)(length);
  longer.set(array);
  return longer;
}

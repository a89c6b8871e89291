/** Room for the host to write an array of any kind into. */
export function allocate(bytes: i32): StaticArray<u8> {
  return new StaticArray<u8>(bytes);
}

/** Frees everything. */
export function reset(): void {
  heap.reset();
}

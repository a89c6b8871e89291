// The host reads and writes these in place, by the address of their first element.

export function doubles(length: i32): StaticArray<f64> {
  return new StaticArray<f64>(length);
}

export function integers(length: i32): StaticArray<i32> {
  return new StaticArray<i32>(length);
}

/** A longer copy. The old one is not freed, so an array should grow by doubling. */
export function grown<T>(array: StaticArray<T>, length: i32): StaticArray<T> {
  const longer = new StaticArray<T>(length);
  memory.copy(changetype<usize>(longer), changetype<usize>(array), array.length * sizeof<T>());
  return longer;
}

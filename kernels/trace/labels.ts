import { blank } from './memory';

/** The bits of Infinity. */
const UNREACHED: u64 = 0x7ff0000000000000;

/** A cost for each node, at first Infinity. That is stored as 0, so a small search touches little memory. */
@unmanaged
export class Labels {
  static over(size: i32): Labels {
    return changetype<Labels>(blank<u64>(size));
  }

  @inline costOf(node: i32): f64 {
    return reinterpret<f64>(changetype<StaticArray<u64>>(this)[node] ^ UNREACHED);
  }

  @inline setCost(node: i32, cost: f64): void {
    changetype<StaticArray<u64>>(this)[node] = reinterpret<u64>(cost) ^ UNREACHED;
  }
}

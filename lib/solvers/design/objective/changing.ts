/** A quantity, with how it changes as a sample moves east, north and up. */
export class Changing {
  value = 0;
  perX = 0;
  perY = 0;
  perZ = 0;

  set(value: number, perX = 0, perY = 0, perZ = 0): void {
    this.value = value;
    this.perX = perX;
    this.perY = perY;
    this.perZ = perZ;
  }

  copy({ value, perX, perY, perZ }: Changing): void {
    this.set(value, perX, perY, perZ);
  }

  /** Adds `value`, which changes `perUnit` times as fast as `other`. */
  add(value: number, perUnit: number, other: Changing): void {
    this.value += value;
    this.perX += perUnit * other.perX;
    this.perY += perUnit * other.perY;
    this.perZ += perUnit * other.perZ;
  }
}

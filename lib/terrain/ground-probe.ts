import type { HeightField } from './height-field';

/** Reads the bilinear ground and its slope without making an object for each reading. */
export class GroundProbe {
  /** Of the last reading, rise over run. */
  eastward = 0;
  northward = 0;
  private readonly cellsPerMetre: number;

  constructor(private readonly field: HeightField) {
    this.cellsPerMetre = 1 / field.spacing;
  }

  /** Past the terrain's edge, the edge's cell goes on. In a hole it is level ground at `fallback`. */
  read(x: number, y: number, fallback: number): number {
    const { columns, rows, heights, west, south } = this.field;
    const { cellsPerMetre } = this;
    const u = (x - west) * cellsPerMetre;
    const v = (y - south) * cellsPerMetre;
    const column = u < 0 ? 0 : u >= columns - 1 ? columns - 2 : u | 0;
    const row = v < 0 ? 0 : v >= rows - 1 ? rows - 2 : v | 0;
    const at = row * columns + column;
    const east = heights[at + 1] - heights[at];
    const north = heights[at + columns] - heights[at];
    const twist = heights[at + columns + 1] - heights[at + columns] - east;
    if (Number.isNaN(twist)) {
      this.eastward = this.northward = 0;
      return fallback;
    }
    const northAtX = north + twist * (u - column);
    this.eastward = (east + twist * (v - row)) * cellsPerMetre;
    this.northward = northAtX * cellsPerMetre;
    return heights[at] + east * (u - column) + northAtX * (v - row);
  }
}

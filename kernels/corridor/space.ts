import { Demands } from './demands';
import { DepthBands } from './depth-bands';
import { Lattice } from './lattice';
import { Moves } from './moves';
import { Rules } from './rules';

/** What every search on one lattice shares. */
export class Space {
  constructor(
    readonly lattice: Lattice,
    readonly rules: Rules,
    readonly moves: Moves,
    readonly bands: DepthBands,
    readonly demands: Demands,
  ) {}
}

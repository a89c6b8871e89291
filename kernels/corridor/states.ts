import { Label, NO_LABEL } from './labels';
import { DIRECTIONS } from './lattice';

/**
 * The labels of one leg of a search, by place, which is a node and a depth band. Most moves lead to no cheaper
 * label, so the cost that each must beat is kept apart from the labels, where it is quick to read.
 */
export class States {
  isEmpty: bool = true;
  private readonly lists: StaticArray<Label>;
  /** For each place, without directions. */
  private readonly costs: StaticArray<f32>;
  /** For each place, with them. Those that have not been reached share one. */
  private readonly costsByDirection: StaticArray<StaticArray<f32>>;

  constructor(
    readonly places: i32,
    private readonly hasDirections: bool,
  ) {
    this.lists = new StaticArray<Label>(places);
    this.costs = unreached(hasDirections ? 0 : places);
    this.costsByDirection = new StaticArray<StaticArray<f32>>(hasDirections ? places : 0).fill(
      unreached(DIRECTIONS),
    );
  }

  /** The first of a list, which without directions is the only one. */
  labelAt(place: i32): Label {
    return this.lists[place];
  }

  /** Nothing beats a closed label. */
  @inline
  toBeat(place: i32, direction: i32): f32 {
    return this.hasDirections ? this.costsByDirection[place][direction] : this.costs[place];
  }

  setToBeat(place: i32, direction: i32, cost: f32): void {
    if (this.hasDirections) this.costsByDirection[place][direction] = cost;
    else this.costs[place] = cost;
  }

  find(place: i32, direction: i32): Label {
    let label = this.lists[place];
    while (this.hasDirections && label !== NO_LABEL && i32(label.direction) !== direction)
      label = label.sibling;
    return label;
  }

  add(place: i32, label: Label): void {
    label.sibling = this.lists[place];
    if (this.hasDirections && label.sibling === NO_LABEL)
      this.costsByDirection[place] = unreached(DIRECTIONS);
    this.lists[place] = label;
    this.isEmpty = false;
  }
}

function unreached(length: i32): StaticArray<f32> {
  return new StaticArray<f32>(length).fill(Infinity);
}

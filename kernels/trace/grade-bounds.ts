import { Quad } from './block-ring';
import { Bundle, SECTORS } from './bundle';
import { Clearance } from './clearance';
import { spend } from './effort';
import { Fan } from './fan';
import { Lattice } from './lattice';
import { addressOf, blank } from './memory';
import { greater, lesser, wholePart } from './numbers';
import { BLOCK_NODES, BLOCK_SIDE, Blocks, placeOf, SIDE_BITS } from './open-blocks';
import { Summits, WIDEST_SQUARE } from './summits';

// A bound is a byte: LEVEL less so many steps of grade. So 0 is past the grade limit, and bounds nothing.
const LEVEL = 127;
const STEPS_TO_LIMIT: f64 = 120;

/** In cells. Nearer than this, the squares are too wide to say anything. */
const FIRST_RADIUS = 3;
/** Probes are this share of their radius apart. */
const PROBE_SHARE: f64 = 0.12;
/** Keeps a bound on the safe side of rounding: in cells, in metres and as a share of a height. */
const SAFETY: f64 = 1e-5;

/** A square that holds an inner point of every long span in one sector. */
class Probe {
  /** Of its summits, for the block in hand. */
  address: usize = 0;

  constructor(
    /** Its south-west node, from the portal. */
    readonly dx: i32,
    readonly dy: i32,
    readonly level: i32,
    /** The least clearance at that point, m. */
    readonly needed: f32,
    /** Steps of grade for each metre of height, if the point is as near as it can be, and as far. */
    readonly stepsIfNear: f32,
    readonly stepsIfFar: f32,
  ) {}
}

/**
 * For each node and sector, the steepest grade towards the ground that a long span may leave by. A valley that a
 * tunnel would come out in rules out all the tunnels across it, and a span must pass this test from both ends.
 * Heights and grades are multiplied by the clearance's side, so that a bridge is a tunnel upside down.
 */
export class GradeBounds {
  private readonly blocks: Blocks;
  private readonly isMeasured: StaticArray<bool>;
  /** For each block and sector, the bound of each place. The ends of a bundle read it. */
  private readonly bySector: StaticArray<u8>;
  /** The same before they are tightened, for each block and place, by sector. */
  private readonly byNode: StaticArray<u8>;
  /** Those of the portal, and then the first of them again, so that any sixteen in a row can be read together. */
  private readonly own: StaticArray<u8> = blank<u8>(SECTORS + 16);
  /** For each sector, the spans that the bounds hold for. */
  private readonly bundles: Bundle[] = [];
  private readonly probes: Probe[][] = [];
  /** The sector of each end, row by row over a box round them. */
  private readonly sectors: StaticArray<u8>;
  private readonly boxWidth: i32;
  private readonly boxMiddle: i32;
  /** The rise over one cell, at one step of grade. */
  private readonly step: f64;

  constructor(
    private readonly lattice: Lattice,
    private readonly clearance: Clearance,
    private readonly summits: Summits,
    fan: Fan,
    gradeLimit: f64,
    /** The bounds hold for spans of this many cells or more. */
    readonly reach: f64,
  ) {
    const blocks = new Blocks(lattice);
    const boxWidth = 2 * fan.reachAcross + 1;
    this.blocks = blocks;
    this.isMeasured = blank<bool>(blocks.size);
    this.bySector = blank<u8>(blocks.size * SECTORS * BLOCK_NODES);
    this.byNode = blank<u8>(blocks.size * SECTORS * BLOCK_NODES);
    this.boxWidth = boxWidth;
    this.boxMiddle = fan.reachUp * boxWidth + fan.reachAcross;
    this.sectors = blank<u8>((2 * fan.reachUp + 1) * boxWidth);
    this.step = (gradeLimit * lattice.spacing) / STEPS_TO_LIMIT;
    for (let i = 0; i < fan.size; i++)
      this.sectors[this.placeInBox(fan.dx[i], fan.dy[i])] = u8(fan.sectors[i]);
    for (let sector = 0; sector < SECTORS; sector++) {
      this.probes.push(this.probesIn(sector));
      this.bundles.push(new Bundle());
    }
    for (let i = 0; i < fan.size; i++)
      if (fan.cells[i] >= reach) this.bundles[fan.sectors[i]].include(fan.dx[i], fan.dy[i], fan.sectors[i]);
  }

  /** Makes that node the portal of the spans that are asked about. */
  moveTo(column: i32, row: i32): void {
    const place = this.prepare(column >> SIDE_BITS, row >> SIDE_BITS) * BLOCK_NODES + placeOf(column, row);
    const own = addressOf(this.byNode, place * SECTORS);
    for (let sector = 0; sector < SECTORS + 16; sector += 16) {
      v128.store(addressOf(this.own, sector), v128.load(own + (sector & (SECTORS - 1))));
    }
  }

  /** The most that a span of the bundle may move towards the ground from end to end, m. */
  mostInwards(bundle: Bundle): f64 {
    if (bundle.shortest < this.reach) return Infinity;
    let steps = -LEVEL;
    for (let sectors = bundle.sectors; sectors !== 0; sectors &= sectors - 1) {
      steps = max(steps, LEVEL - i32(this.own[i32(ctz(sectors))]));
    }
    return steps * this.step * (steps > 0 ? bundle.longest : bundle.shortest);
  }

  /** The same for each block of a quad. */
  @inline mostInwardsByBlock(quad: Quad): v128 {
    // A sector of -1 picks a 0, which bounds nothing.
    const picked = i8x16.swizzle(v128.load(addressOf(this.own, quad.firstSector)), quad.sectors);
    const pairs = i8x16.min_u(picked, i32x4.shr_u(picked, 16));
    const loosest = i8x16.min_u(pairs, i32x4.shr_u(pairs, 8));
    const steps = f32x4.convert_i32x4_s(i32x4.sub(i32x4.splat(LEVEL), loosest));
    const perCell = f32x4.mul(steps, f32x4.splat(f32(this.step)));
    return f32x4.pmax(f32x4.mul(perCell, quad.longest), f32x4.mul(perCell, quad.shortest));
  }

  /** Returns the block's number. */
  @inline prepare(blockColumn: i32, blockRow: i32): i32 {
    const block = this.blocks.at(blockColumn, blockRow);
    if (!this.isMeasured[block]) this.measureBlock(block, blockColumn << SIDE_BITS, blockRow << SIDE_BITS);
    return block;
  }

  /** For a span that moves `inwards` metres towards the ground, and ends on that place of a prepared block. */
  @inline allows(block: i32, place: i32, dx: i32, dy: i32, cells: f64, inwards: f64): bool {
    const sector = i32(this.sectors[this.placeInBox(dx, dy)]);
    const leaving = LEVEL - i32(this.own[sector]);
    const arriving = LEVEL - i32(this.bySector[this.indexOf(block, sector ^ (SECTORS / 2), place)]);
    const rise = this.step * cells;
    return bool(
      i32(cells < this.reach) | (i32(inwards <= leaving * rise) & i32(-inwards <= arriving * rise)),
    );
  }

  /**
   * Takes the ground at one end's mouth into its bound for spans that lead back by (dx, dy). The probes cannot
   * see so near, and an end that no road reaches is tried from thousands of nodes.
   */
  tighten(column: i32, row: i32, dx: i32, dy: i32): void {
    const sector = i32(this.sectors[this.placeInBox(dx, dy)]);
    const bundle = this.bundles[sector];
    const headroom = this.clearance.headroom(column, row, bundle);
    const steps = headroom / (this.step * (headroom > 0 ? bundle.shortestPart : 1));
    const bound = wholePart(greater(0, lesser(f64(u8.MAX_VALUE), LEVEL - SAFETY - steps)));
    const at = this.indexOf(
      this.blocks.at(column >> SIDE_BITS, row >> SIDE_BITS),
      sector,
      placeOf(column, row),
    );
    this.bySector[at] = max(this.bySector[at], u8(bound));
    spend(6);
  }

  @inline private indexOf(block: i32, sector: i32, place: i32): i32 {
    return (block * SECTORS + sector) * BLOCK_NODES + place;
  }

  @inline private placeInBox(dx: i32, dy: i32): i32 {
    return this.boxMiddle + dy * this.boxWidth + dx;
  }

  /** Inner points are a cell apart at most, so a span has one within half a cell of any radius. */
  private probesIn(sector: i32): Probe[] {
    const probes: Probe[] = [];
    const first = (2 * Math.PI * sector) / SECTORS;
    const last = (2 * Math.PI * (sector + 1)) / SECTORS;
    for (let radius: f64 = FIRST_RADIUS; radius + 1 < this.reach; radius += max(1, PROBE_SHARE * radius)) {
      const near = radius - 0.5 - SAFETY;
      const far = radius + 0.5 + SAFETY;
      const west = firstSquare(Math.cos(first), Math.cos(last), near, far);
      const east = -firstSquare(-Math.cos(first), -Math.cos(last), near, far);
      const south = firstSquare(Math.sin(first), Math.sin(last), near, far);
      const north = -firstSquare(-Math.sin(first), -Math.sin(last), near, far);
      const side = max(east - west, north - south) + 1;
      if (side > WIDEST_SQUARE) break;
      const needed = f32(this.clearance.neededAt(min(near, this.reach - far)) * (1 - SAFETY));
      const level = Summits.levelFor(side);
      probes.push(
        new Probe(west, south, level, needed, f32(1 / (near * this.step)), f32(1 / (far * this.step))),
      );
    }
    return probes;
  }

  /** Works out the bounds of the block with that south-west node. */
  private measureBlock(block: i32, west: i32, south: i32): void {
    const bySector = this.bySector;
    const byNode = this.byNode;
    const first = block * SECTORS * BLOCK_NODES;
    for (let sector = 0; sector < SECTORS; sector++) {
      const places = first + sector * BLOCK_NODES;
      this.measureSector(west, south, sector, places);
      for (let place = 0; place < BLOCK_NODES; place++)
        byNode[first + place * SECTORS + sector] = bySector[places + place];
    }
    this.isMeasured[block] = true;
  }

  private measureSector(west: i32, south: i32, sector: i32, first: i32): void {
    const summits = this.summits;
    const probes = this.probes[sector];
    for (let i = 0; i < probes.length; i++) {
      const probe = probes[i];
      if (!summits.meets(west + probe.dx, south + probe.dy)) {
        memory.fill(addressOf(this.bySector, first), u8.MAX_VALUE, BLOCK_NODES);
        return;
      }
      probe.address = summits.addressOf(probe.level, west + probe.dx, south + probe.dy);
    }
    for (let row = 0; row < BLOCK_SIDE; row++) {
      const portals = addressOf(
        this.lattice.heights,
        this.lattice.nodeAt(west, min(south + row, this.lattice.rows)),
      );
      const bounds = this.measureRow(
        probes,
        usize(row) * summits.rowBytes,
        this.portalsAt(portals),
        this.portalsAt(portals + 32),
      );
      v128.store64_lane(addressOf(this.bySector, first + row * BLOCK_SIDE), bounds, 0);
    }
    spend(2 * probes.length + 10);
  }

  /** A little under the heights of four nodes. */
  @inline private portalsAt(address: usize): v128 {
    const pairs = v128.shuffle<f64>(
      f32x4.demote_f64x2_zero(v128.load(address)),
      f32x4.demote_f64x2_zero(v128.load(address, 16)),
      0,
      2,
    );
    const heights = f32x4.mul(pairs, f32x4.splat(f32(this.clearance.side)));
    const safety = f32x4.splat(f32(SAFETY));
    return f32x4.sub(heights, f32x4.add(safety, f32x4.mul(safety, f32x4.abs(heights))));
  }

  /** The bounds of eight nodes, in the lower half. */
  @inline private measureRow(probes: Probe[], offset: usize, western: v128, eastern: v128): v128 {
    let westSteps = f32x4.splat(f32(LEVEL));
    let eastSteps = westSteps;
    for (let i = 0; i < probes.length; i++) {
      const probe = probes[i];
      const needed = f32x4.splat(probe.needed);
      const ifNear = f32x4.splat(probe.stepsIfNear);
      const ifFar = f32x4.splat(probe.stepsIfFar);
      const westRoom = f32x4.sub(f32x4.sub(v128.load(probe.address + offset), western), needed);
      const eastRoom = f32x4.sub(f32x4.sub(v128.load(probe.address + offset, 16), eastern), needed);
      westSteps = f32x4.pmin(westSteps, f32x4.pmax(f32x4.mul(westRoom, ifNear), f32x4.mul(westRoom, ifFar)));
      eastSteps = f32x4.pmin(eastSteps, f32x4.pmax(f32x4.mul(eastRoom, ifNear), f32x4.mul(eastRoom, ifFar)));
    }
    const halves = i16x8.narrow_i32x4_s(toBounds(westSteps), toBounds(eastSteps));
    return i8x16.narrow_i16x8_u(halves, halves);
  }
}

/** Steps are rounded up, with a little more for the rounding of products. Narrowing to a byte clamps the rest. */
function toBounds(steps: v128): v128 {
  return i32x4.trunc_sat_f32x4_s(f32x4.sub(f32x4.splat(f32(LEVEL) - 0.01), steps));
}

/** Along one axis, the first node whose square meets a piece of a sector. `a` and `b` are its edges' components. */
function firstSquare(a: f64, b: f64, near: f64, far: f64): i32 {
  const least = min(a, b);
  return wholePart(min(least * near, least * far) + 0.5 - SAFETY);
}

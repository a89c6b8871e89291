import {
  DynamicDrawUsage,
  Float32BufferAttribute,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
} from 'three';
import { QUARTER_CELLS, spacingAt } from '@/lib/landscape/ground/chunk';
import type { Piece } from '@/lib/landscape/ground/detail';
import type { Grid } from '@/lib/terrain/height-field';

const SIDE = QUARTER_CELLS + 1;
const PIECE_FLOATS = 8;
/** Anticlockwise from the south: the corner at which each edge starts, and the way that it runs. */
const EDGES = [
  { x: 0, y: 0, east: 1, north: 0 },
  { x: QUARTER_CELLS, y: 0, east: 0, north: 1 },
  { x: QUARTER_CELLS, y: QUARTER_CELLS, east: -1, north: 0 },
  { x: 0, y: QUARTER_CELLS, east: 0, north: -1 },
];

/** One quarter's shape, drawn once for each piece in a single call. Its positions are in cells. */
export class PieceGeometry extends InstancedBufferGeometry {
  private readonly pieces: InstancedInterleavedBuffer;

  constructor(positions: number[], indices: number[], mostPieces: number) {
    super();
    this.pieces = new InstancedInterleavedBuffer(new Float32Array(PIECE_FLOATS * mostPieces), PIECE_FLOATS);
    this.pieces.setUsage(DynamicDrawUsage);
    this.setAttribute('position', new Float32BufferAttribute(positions, 3)).setIndex(indices);
    this.setAttribute('piece', new InterleavedBufferAttribute(this.pieces, 4, 0));
    this.setAttribute('morph', new InterleavedBufferAttribute(this.pieces, 4, 4));
    this.instanceCount = 0;
  }

  show(grid: Grid, pieces: readonly Piece[]): void {
    pieces.forEach(({ node, slot, morph }, index) => {
      const spacing = spacingAt(grid, node.level + 1);
      this.pieces.array.set([node.column, node.row, spacing, slot], PIECE_FLOATS * index);
      this.pieces.array.set(morph, PIECE_FLOATS * index + 4);
    });
    this.instanceCount = pieces.length;
    this.pieces.needsUpdate = true;
  }
}

/** A third coordinate of 1 marks the tip of a sliver. */
export function surfaceGeometry(mostPieces: number): PieceGeometry {
  const positions = Array.from({ length: SIDE ** 2 }, (_, at) => [
    at % SIDE,
    Math.floor(at / SIDE),
    0,
  ]).flat();
  const indices: number[] = [];
  for (let row = 0; row < QUARTER_CELLS; row++) {
    for (let first = row * SIDE; first < row * SIDE + QUARTER_CELLS; first++)
      indices.push(first, first + 1, first + SIDE + 1, first, first + SIDE + 1, first + SIDE);
  }
  for (const { x, y, east, north } of EDGES) {
    const vertexAt = (step: number): number => (y + step * north) * SIDE + x + step * east;
    for (let step = 1; step < QUARTER_CELLS; step += 2) {
      indices.push(vertexAt(step - 1), vertexAt(step + 1), positions.length / 3);
      positions.push(x + step * east, y + step * north, 1);
    }
  }
  return new PieceGeometry(positions, indices, mostPieces);
}

/** A wall under each edge. A third coordinate of 1 marks its foot. */
export function sidesGeometry(mostPieces: number): PieceGeometry {
  const [positions, normals, indices]: number[][] = [[], [], []];
  for (const { x, y, east, north } of EDGES) {
    for (let step = 0; step < SIDE; step++) {
      const top = positions.length / 3;
      for (const isFoot of [0, 1]) {
        positions.push(x + step * east, y + step * north, isFoot);
        normals.push(north, 0, east);
      }
      if (step < QUARTER_CELLS) indices.push(top, top + 1, top + 3, top, top + 3, top + 2);
    }
  }
  const geometry = new PieceGeometry(positions, indices, mostPieces);
  return geometry.setAttribute('normal', new Float32BufferAttribute(normals, 3));
}

import type { Point3 } from '../../geometry/point';
import { seededRandom, type Random } from '../../geometry/random';
import { anyWay, cross, moved, towards, unit, UP } from '../../geometry/vector';
import { SWATCHES, type Swatch } from './foliage';
import { growSkeleton, type Joint } from './grow';
import { crownRadiusAt, type Colour, type Shape } from './species';

/** A tree of height 1, with z up. Its texture is `paintFoliage`'s. */
export interface TreeModel {
  positions: Float32Array;
  /** A leaf's is that of the whole crown, which shades it as one soft body. */
  normals: Float32Array;
  uvs: Float32Array;
  /** Linear, and darker deep in the crown. */
  colours: Float32Array;
  indices: Uint16Array;
}

interface Vertex {
  place: Point3;
  normal: Point3;
  uv: [number, number];
  colour: Colour;
}

type Quad = [Vertex, Vertex, Vertex, Vertex];

const TRUNK_RADII = { broadleaf: 0.022, conifer: 0.013 };
/** Thinner wood is hidden by its leaves, and left out. */
const THINNEST = 0.0042;
const SPRAYS = { broadleaf: 230, conifer: 300 };
const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
] as const;

export function modelTree(shape: Shape, seed: number): TreeModel {
  const random = seededRandom(seed);
  const joints = growSkeleton(shape, random);
  // The pipe model: a branch's section is the sum of those that it carries.
  const radiusOf = ({ tips }: Joint): number => TRUNK_RADII[shape.species] * Math.sqrt(tips / joints[0].tips);
  const twigs = joints.filter(({ tips }) => tips <= 2);
  const quads = [
    ...joints.flatMap((joint) => (radiusOf(joint) < THINNEST ? [] : limb(shape, joint, radiusOf))),
    ...Array.from({ length: SPRAYS[shape.species] }, (_, index) =>
      spray(shape, twigs[Math.floor((index * twigs.length) / SPRAYS[shape.species])], random),
    ),
    ...(shape.species === 'conifer' ? spire(shape) : []),
  ];
  const vertices = quads.flat();
  return {
    positions: Float32Array.from(vertices.flatMap(({ place: { x, y, z } }) => [x, y, z])),
    normals: Float32Array.from(vertices.flatMap(({ normal: { x, y, z } }) => [x, y, z])),
    uvs: Float32Array.from(vertices.flatMap(({ uv }) => uv)),
    colours: Float32Array.from(vertices.flatMap(({ colour }) => colour)),
    indices: Uint16Array.from(quads.flatMap((_, quad) => [0, 1, 2, 0, 2, 3].map((at) => 4 * quad + at))),
  };
}

/** The prism from a joint's parent to it. */
function limb(shape: Shape, joint: Joint, radiusOf: (joint: Joint) => number): Quad[] {
  const { parent } = joint;
  if (!parent) return [];
  const radius = radiusOf(joint);
  const rings = [
    { centre: parent, radius: parent.parent ? Math.min(radiusOf(parent), 1.3 * radius) : 1.5 * radius },
    { centre: moved(joint, towards(parent, joint), radius / 2), radius },
  ];
  const axis = towards(parent, joint);
  const first = unit(cross(axis, { x: 0.8, y: 0.6, z: 0 }));
  const second = cross(axis, first);
  const sides = parent.parent ? (radius > 0.01 ? 5 : 3) : 7;
  return Array.from({ length: sides }, (_, side) =>
    quadOf((u, v) => {
      const angle = (2 * Math.PI * (side + u)) / sides;
      const normal = unit(moved(moved(first, first, Math.cos(angle) - 1), second, Math.sin(angle)));
      const place = moved(rings[v].centre, normal, rings[v].radius);
      const colour = dimmed(shape.bark, place.z < shape.crownBase / 2 ? 0.9 : 0.5);
      return { place, normal, uv: uvOf('bark', (side + u) / sides, v), colour };
    }),
  );
}

/** Leaves face out of the crown, more or less. Needles hang from the trunk like the slopes of a roof. */
function spray(shape: Shape, twig: Joint, random: Random): Quad {
  const shade = 0.7 + 0.6 * random();
  if (shape.species === 'broadleaf') {
    const facing = moved(crownNormal(shape, twig), anyWay(random), 1.1);
    const along = unit(cross(facing, anyWay(random)));
    return card(shape, twig, along, unit(cross(along, facing)), 0.15 + 0.06 * random(), shade);
  }
  const outward = unit({ x: twig.x, y: twig.y, z: 0 });
  const along = unit(moved(moved(outward, UP, -0.75 + 0.6 * twig.z), anyWay(random), 0.3));
  const across = unit(cross(along, moved(UP, anyWay(random), 0.9)));
  return card(shape, twig, along, across, 0.06 + 0.45 * crownRadiusAt(shape, twig.z), shade);
}

/** The leading shoot of a conifer. */
function spire(shape: Shape): Quad[] {
  return [0.87, 0.92, 0.97].flatMap((z) =>
    [z, z + Math.PI / 2].map((bearing) =>
      card(
        shape,
        { x: 0, y: 0, z },
        UP,
        { x: Math.cos(bearing), y: Math.sin(bearing), z: 0 },
        0.55 - z / 2,
        1,
      ),
    ),
  );
}

function card(
  shape: Shape,
  centre: Point3,
  along: Point3,
  across: Point3,
  size: number,
  shade: number,
): Quad {
  return quadOf((u, v) => {
    const place = moved(moved(centre, across, (u - 0.5) * size), along, (v - 0.5) * size);
    // A spray hangs into the shade of its own top, or of the sprays above its stem.
    const tip = shape.species === 'conifer' ? v - 0.5 : (place.z - centre.z) / size;
    const colour = dimmed(shape.leaves, shade * (1 + tip) * openness(shape, place));
    return { place, normal: crownNormal(shape, place), uv: uvOf(shape.species, u, v), colour };
  });
}

/** How much of the sky a place in the crown sees, roughly. */
function openness(shape: Shape, { x, y, z }: Point3): number {
  const out = Math.min(1, Math.hypot(x, y) / (crownRadiusAt(shape, z) + 0.02));
  return (0.35 + 0.65 * Math.max(out * out, z ** 4)) * (0.55 + 0.6 * z);
}

function crownNormal({ species }: Shape, { x, y, z }: Point3): Point3 {
  return unit({ x, y, z: species === 'conifer' ? 0.7 * Math.hypot(x, y) + 0.01 : 0.8 * (z - 0.38) });
}

function quadOf(vertexAt: (u: 0 | 1, v: 0 | 1) => Vertex): Quad {
  return CORNERS.map(([u, v]) => vertexAt(u, v)) as Quad;
}

/** It keeps off a swatch's rim, where its neighbour would bleed in. */
function uvOf(swatch: Swatch, u: number, v: number): [number, number] {
  return [(SWATCHES.indexOf(swatch) + 0.04 + 0.92 * u) / SWATCHES.length, v];
}

function dimmed([red, green, blue]: Colour, share: number): Colour {
  return [red * share, green * share, blue * share];
}

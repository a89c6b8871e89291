// The rules that end a derivation, by making faces.
import { faceThrough, type Face, type Material } from './face';
import { materialOf, pointIn, viewsOf, type BuildingPart, type Rule, type Shape } from './shape';

/** Metres that a panel stands before its facade, unless it says otherwise. */
export const PROUD = 0.04;
const BRACE_WIDTH = 0.2;

/** A flat piece on a facade. */
export function panel(part: BuildingPart, proud = PROUD): Rule {
  return (shape, { faces }) => void faces.push(frontOf(shape, materialOf(shape, part), -proud));
}

/** The four sides of a box. */
export function walls(part: BuildingPart): Rule {
  return (shape, { faces }) => {
    for (const view of viewsOf(shape)) faces.push(frontOf(view, materialOf(shape, part), 0));
  };
}

/** The top of a box. */
export function lid(part: BuildingPart): Rule {
  return (shape, { faces }) => void faces.push(levelOf(shape, materialOf(shape, part), shape.height, 'up'));
}

/** A box that is closed all round. */
export function block(part: BuildingPart): Rule {
  const [sides, top] = [walls(part), lid(part)];
  return (shape, derivation) => {
    sides(shape, derivation);
    top(shape, derivation);
    derivation.faces.push(levelOf(shape, materialOf(shape, part), 0, 'down'));
  };
}

/** A beam from a lower corner of a facade to the opposite upper one. */
export function brace(part: BuildingPart, rises: 'left' | 'right'): Rule {
  return (shape, { faces }) => {
    const far = shape.width - BRACE_WIDTH;
    const [low, high] = rises === 'right' ? [0, far] : [far, 0];
    const corners = [
      pointIn(shape, low, 0, -PROUD),
      pointIn(shape, low + BRACE_WIDTH, 0, -PROUD),
      pointIn(shape, high, shape.height, -PROUD),
    ];
    faces.push(faceThrough(corners, materialOf(shape, part)));
  };
}

/** A sheet that slopes from the top of a facade down to its foot, `reach` metres out. */
export function awning(part: BuildingPart, reach: number): Rule {
  return (shape, { faces }) => {
    const [left, right] = [0, shape.width].map((across) => pointIn(shape, across, 0, -reach));
    const [topLeft, topRight] = [0, shape.width].map((across) => pointIn(shape, across, shape.height, 0));
    const material = materialOf(shape, part);
    faces.push(faceThrough([left, right, topLeft], material), faceThrough([right, left, topRight], material));
  };
}

function frontOf(shape: Shape, material: Material, back: number): Face {
  const { width, height } = shape;
  return faceThrough(
    [pointIn(shape, 0, 0, back), pointIn(shape, width, 0, back), pointIn(shape, 0, height, back)],
    material,
  );
}

function levelOf(shape: Shape, material: Material, up: number, facing: 'up' | 'down'): Face {
  const [near, far] = facing === 'up' ? [0, shape.depth] : [shape.depth, 0];
  return faceThrough(
    [pointIn(shape, 0, up, near), pointIn(shape, shape.width, up, near), pointIn(shape, 0, up, far)],
    material,
  );
}

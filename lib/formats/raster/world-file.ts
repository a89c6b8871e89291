import { InputError } from '../../input-error';
import type { Placement } from '../../terrain/raster';
import { plainNumber } from '../plain-number';
import { decodeLooseText } from '../text';

const TERMS = 6;

/** Six lines: the x and y of a step to the right, those of a step down, and those of the first pixel's centre. */
export function readWorldFile(bytes: Uint8Array): Placement {
  const terms: number[] = [];
  for (const [index, line] of decodeLooseText(bytes)
    .split(/\r\n?|\n/)
    .entries()) {
    // DOS programs end a file with Ctrl-Z.
    const text = line.replace('\x1a', '').trim();
    if (!text) continue;
    const term = plainNumber(text.replaceAll('\u2212', '-'));
    if (!Number.isFinite(term))
      throw new InputError(`Line ${index + 1} must be one number, and is "${text.slice(0, 40)}".`);
    terms.push(term);
  }
  if (terms.length !== TERMS)
    throw new InputError(`A world file has ${TERMS} numbers, and this has ${terms.length}.`);
  const [columnStep, rowStep, origin] = [0, 2, 4].map((at) => ({ x: terms[at], y: terms[at + 1] }));
  if (columnStep.x * rowStep.y === columnStep.y * rowStep.x)
    throw new InputError('It gives the pixels no size.');
  return { origin, columnStep, rowStep };
}

/** GDAL's six terms: x, and its steps by column and by row, then the same for y. They start at a cell's corner. */
export function fromGeoTransform(
  [x, xPerColumn, xPerRow, y, yPerColumn, yPerRow]: readonly number[],
  toCentre = 0.5,
): Placement {
  const area = xPerColumn * yPerRow - xPerRow * yPerColumn;
  if (!Number.isFinite(x + y + area) || area === 0) throw new InputError('It gives its cells no size.');
  return {
    origin: { x: x + toCentre * (xPerColumn + xPerRow), y: y + toCentre * (yPerColumn + yPerRow) },
    columnStep: { x: xPerColumn, y: yPerColumn },
    rowStep: { x: xPerRow, y: yPerRow },
  };
}

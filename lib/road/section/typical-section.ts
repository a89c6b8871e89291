import { crownOf } from '../bank';
import type { Standard } from '../standard';
import { ditchRuns, slopeRun, SLOPE_REACH } from '../template';
import { outlineSection, type SectionOutline } from './outline';

/** Metres: of cutting above any bench, of the embankment, and between the made-up ground's samples. */
const [CUTTING, EMBANKMENT, SPACING] = [2, 1.5, 0.5];

/** A template on a straight, on ground that shows all its parts: a cutting on the left, and an embankment on the right. */
export function typicalSection(standard: Standard): SectionOutline {
  const { width, benchHeight = 1, ditchDepth = 0, cutSlope } = standard;
  const height = Math.min(benchHeight + CUTTING, (0.8 * SLOPE_REACH) / cutSlope) - ditchDepth;
  const top = width / 2 + ditchRuns(standard).toFoot + slopeRun(standard, height + ditchDepth) / 2;
  const columns = 2 * Math.ceil((width / 2 + 3 * SLOPE_REACH) / SPACING) + 1;
  const west = (-SPACING * (columns - 1)) / 2;
  const row = Array.from({ length: columns }, (_, column) =>
    Math.max(-EMBANKMENT, Math.min(height, (-(west + column * SPACING) * height) / top)),
  );
  const field = {
    columns,
    rows: 2,
    spacing: SPACING,
    west,
    south: -SPACING / 2,
    heights: Float32Array.from([...row, ...row]),
  };
  const fall = -crownOf(standard);
  const place = { x: 0, y: 0, z: 0, heading: Math.PI / 2, leftCrossfall: fall, rightCrossfall: fall };
  return outlineSection(field, standard, { ...place, kind: 'road' });
}

import { useMemo, type ReactNode } from 'react';
import type { ZoneGeometry } from '@/lib/land';
import { drape } from '@/lib/landscape/drape';
import { useView } from '../../core/view';
import { Strokes } from './Strokes';

interface ZoneLayerProps {
  shapes: readonly ZoneGeometry[];
  colour: string;
  /** For the one that is being drawn or reshaped. */
  bold?: boolean;
  dashed?: boolean;
}

/** As a share of the terrain's longer side. */
const DASH = 1 / 150;

/** The outlines of zones. The terrain paints their insides. */
export function ZoneLayer({ shapes, colour, bold, dashed }: ZoneLayerProps): ReactNode {
  const { landscape, size } = useView();
  const { field, range } = landscape;
  const lines = useMemo(
    () =>
      shapes
        .flatMap((shape) => (shape.type === 'Polygon' ? shape.coordinates : [shape.coordinates]))
        .map((line) =>
          drape(
            field,
            line.map(([x, y]) => ({ x, y })),
            range.min,
          ),
        ),
    [shapes, field, range],
  );
  return (
    <Strokes
      lines={lines}
      colour={colour}
      width={bold ? 3 : 2}
      dash={dashed ? DASH * size : undefined}
      layer={bold ? 'chosenZone' : 'zones'}
      throughGround={bold}
    />
  );
}

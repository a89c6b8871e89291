import { useMemo, type ReactNode } from 'react';
import type { ZoneGeometry } from '@/lib/land';
import { outlinesOf } from '@/lib/landscape/drape';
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
  const view = useView();
  const lines = useMemo(() => shapes.flatMap(outlinesOf).map((line) => view.drape(line)), [shapes, view]);
  return (
    <Strokes
      lines={lines}
      colour={colour}
      width={bold ? 3 : 2}
      dash={dashed ? DASH * view.size : undefined}
      layer={bold ? 'chosenZone' : 'zones'}
      throughGround={bold}
    />
  );
}

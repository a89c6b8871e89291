import type { ReactNode } from 'react';
import { massHaul, type Road } from '@/lib/road';
import { useUnits } from '../../../_ui';
import { MassHaulDrawing } from '../sheets/charts/MassHaulChart';
import { Scale } from '../sheets/charts/scale';
import { StationAxis } from '../sheets/charts/StationChart';

/** Pixels. */
const HAUL = { width: 780, height: 170, left: 64, right: 20, bottom: 18 };

export function MassHaulFigure({ road }: { road: Road }): ReactNode {
  const units = useUnits();
  const plot = {
    x: new Scale(0, road.length, HAUL.left, HAUL.width - HAUL.right),
    height: HAUL.height - HAUL.bottom,
  };
  return (
    <>
      <h3>{units.heading('Mass haul: surplus of earth from the start', 'm³')}</h3>
      <figure>
        <svg width={HAUL.width} height={HAUL.height} role="img" aria-label="Mass haul">
          <StationAxis plot={plot} />
          <MassHaulDrawing plot={plot} haul={massHaul(road.stations)} road={road} />
        </svg>
      </figure>
    </>
  );
}

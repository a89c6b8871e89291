import { useMemo, type ReactNode } from 'react';
import type { Point } from '@/lib/geometry/point';
import { drape } from '@/lib/landscape/drape';
import { TANGENT_COLOUR } from './colours';
import { Strokes } from './Strokes';
import { useView } from './view';

/** The straight lines between a plan's intersection points, on the ground like their pins. */
export function TangentLayer({ plan }: { plan: readonly Point[] }): ReactNode {
  const { field, range } = useView().landscape;
  const lines = useMemo(() => [drape(field, plan, range.min)], [field, plan, range]);
  return <Strokes lines={lines} colour={TANGENT_COLOUR} width={1} opacity={0.7} order={27} throughGround />;
}

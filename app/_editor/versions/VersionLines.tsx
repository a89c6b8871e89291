import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { RoutePoint } from '@/lib/road';
import { SIDE_COLOURS } from '../../_viewport/colours';
import { Strokes } from '../../_viewport/Strokes';

export type ComparedLines = Partial<Record<keyof typeof SIDE_COLOURS, (readonly RoutePoint[])[]>>;

export const useComparedLines = create<ComparedLines>(() => ({}));

/** The roads of the two versions that are being compared. Where they are the same, one shows inside the other. */
export function VersionLines(): ReactNode {
  const { earlier, later = [] } = useComparedLines();
  if (!earlier) return null;
  return (
    <>
      <Strokes lines={earlier} colour={SIDE_COLOURS.earlier} width={7} order={50} throughGround />
      <Strokes lines={later} colour={SIDE_COLOURS.later} width={3.5} order={51} throughGround />
    </>
  );
}

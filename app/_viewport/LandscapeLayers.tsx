import type { ComponentProps, ReactNode } from 'react';
import { NatureLayer } from './NatureLayer';
import { RoadLayer } from './road/RoadLayer';
import { TerrainLayer } from './TerrainLayer';
import { WaterLayer } from './water/WaterLayer';

/** The landscape itself. Lines and pins for planning are drawn over it. */
export function LandscapeLayers(terrain: ComponentProps<typeof TerrainLayer>): ReactNode {
  return (
    <>
      <NatureLayer />
      <TerrainLayer {...terrain} />
      <RoadLayer />
      <WaterLayer />
    </>
  );
}

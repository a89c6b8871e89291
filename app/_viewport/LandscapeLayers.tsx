import type { ComponentProps, ReactNode } from 'react';
import { NatureLayer } from './NatureLayer';
import { TerrainLayer } from './TerrainLayer';

/** The landscape itself. Lines and pins for planning are drawn over it. */
export function LandscapeLayers(terrain: ComponentProps<typeof TerrainLayer>): ReactNode {
  return (
    <>
      <NatureLayer />
      <TerrainLayer {...terrain} />
    </>
  );
}

import type { ComponentProps, ReactNode } from 'react';
import { TerrainLayer } from './TerrainLayer';

/** The landscape itself. Lines and pins for planning are drawn over it. */
export function LandscapeLayers(terrain: ComponentProps<typeof TerrainLayer>): ReactNode {
  return (
    <>
      <TerrainLayer {...terrain} />
    </>
  );
}

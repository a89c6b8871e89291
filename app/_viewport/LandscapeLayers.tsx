import { useState, type ComponentProps, type ReactNode } from 'react';
import { NatureContext, useNatureWorker } from './nature';
import { NatureLayer } from './NatureLayer';
import { RoadLayer } from './road/RoadLayer';
import { TerrainLayer } from './TerrainLayer';
import { WaterLayer } from './water/WaterLayer';

/** The landscape itself. Lines and pins for planning are drawn over it. */
export function LandscapeLayers(terrain: Omit<ComponentProps<typeof TerrainLayer>, 'onShown'>): ReactNode {
  const [hasGround, setHasGround] = useState(false);
  const nature = useNatureWorker(hasGround);
  return (
    <NatureContext value={nature}>
      <NatureLayer hasGround={hasGround} />
      <TerrainLayer {...terrain} onShown={() => setHasGround(true)} />
      <RoadLayer />
      <WaterLayer />
    </NatureContext>
  );
}

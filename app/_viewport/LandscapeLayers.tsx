import { lazy, Suspense, useState, type ComponentProps, type ReactNode } from 'react';
import type { StreetMap } from '@/lib/landscape/buildings/street-map-format';
import { NatureContext, useNatureWorker } from './nature';
import { NatureLayer } from './NatureLayer';
import { RoadLayer } from './road/RoadLayer';
import { useScenery } from './scenery';
import { TerrainLayer } from './ground/TerrainLayer';
import { WaterLayer } from './water/WaterLayer';

const TownLayer = lazy(() => import('./towns/TownLayer'));

/** The landscape itself. Lines and pins for planning are drawn over it. */
export function LandscapeLayers(
  terrain: Omit<ComponentProps<typeof TerrainLayer>, 'onShown' | 'streets'>,
): ReactNode {
  const [hasGround, setHasGround] = useState(false);
  const nature = useNatureWorker(hasGround);
  const { builtUp } = useScenery();
  const [streets, setStreets] = useState<StreetMap>();
  return (
    <NatureContext value={nature}>
      <NatureLayer hasGround={hasGround} />
      <TerrainLayer {...terrain} streets={streets} onShown={() => setHasGround(true)} />
      <RoadLayer />
      <WaterLayer />
      <Suspense>{hasGround && builtUp && <TownLayer builtUp={builtUp} onStreets={setStreets} />}</Suspense>
    </NatureContext>
  );
}

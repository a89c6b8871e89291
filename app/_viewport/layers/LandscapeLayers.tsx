import { lazy, Suspense, useState, type ComponentProps, type ReactNode } from 'react';
import type { StreetMap } from '@/lib/landscape/buildings/street-map-format';
import { useScenery } from '../core/scenery';
import { useFrameValue } from '../core/view';
import { TerrainLayer } from './ground/TerrainLayer';
import { Sunlight } from './light/Sunlight';
import { RoadLayer } from './road/RoadLayer';
import { Sky } from './sky/Sky';
import { Trees } from './trees/Trees';
import { WaterLayer } from './water/WaterLayer';

const TownLayer = lazy(() => import('./towns/TownLayer'));

/** The landscape itself. Lines and pins for planning are drawn over it. */
export function LandscapeLayers(terrain: Omit<ComponentProps<typeof TerrainLayer>, 'streets'>): ReactNode {
  const hasGround = useFrameValue((view) => view.hasGround);
  const { builtUp } = useScenery();
  const [streets, setStreets] = useState<StreetMap>();
  return (
    <>
      <Sunlight hasShadows={hasGround} />
      {hasGround && <Sky />}
      {hasGround && <Trees />}
      <TerrainLayer {...terrain} streets={streets} />
      <RoadLayer />
      {hasGround && <WaterLayer />}
      <Suspense>{hasGround && builtUp && <TownLayer builtUp={builtUp} onStreets={setStreets} />}</Suspense>
    </>
  );
}

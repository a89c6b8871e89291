// The viewport alone, with no server and no editor, for the flight and for pictures.
import { useThree, type RootState } from '@react-three/fiber';
import { useEffect, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { create } from 'zustand';
import { useLook, useQuality } from '../../app/_viewport/core/look';
import { useView } from '../../app/_viewport/core/view';
import { startGroundEarly } from '../../app/_viewport/layers/ground/chunk-supply';
import { LandscapeLayers } from '../../app/_viewport/layers/LandscapeLayers';
import { Viewport } from '../../app/_viewport/Viewport';
import { jobs } from '../../app/_workers/jobs';
import type { Landscape } from '../../lib/background/terrain-jobs';
import type { Zone } from '../../lib/land';
import type { BuiltUp } from '../../lib/landscape/buildings/districts';
import type { Viewpoint } from '../../lib/landscape/camera/pose';
import type { BuiltLine } from '../../lib/road';
import { Probes } from './probes';
import '@/app/_ui/tokens.css';

export interface StageState {
  lines: BuiltLine[];
  zones: Zone[];
  waterLevel?: number;
  builtUp?: BuiltUp;
  pose?: Viewpoint;
}

const useStage = create<StageState>(() => ({ lines: [], zones: [] }));

declare global {
  var stage: {
    state: typeof useStage;
    look: typeof useLook;
    quality: typeof useQuality;
    three?: () => RootState;
    /** These two are there as soon as `three` is. */
    probes: Probes;
    firstTerrain: Promise<number>;
  };
}

function Stage({ landscape }: { landscape: Landscape }): ReactNode {
  const { lines, zones, waterLevel, builtUp, pose } = useStage();
  const nothing = (): boolean => false;
  return (
    <Viewport
      landscape={landscape}
      lines={lines}
      zones={zones}
      waterLevel={waterLevel}
      builtUp={builtUp}
      cursor="grab"
      camera={{ pose, onMove: nothing, onSteer: nothing }}
      onGroundClick={nothing}
      onHover={nothing}
      onPoint={nothing}
      layers={
        <>
          <Expose />
          <LandscapeLayers maskShows="searched" />
        </>
      }
    >
      {null}
    </Viewport>
  );
}

function Expose(): ReactNode {
  const get = useThree((state) => state.get);
  const view = useView();
  useEffect(() => {
    const probes = new Probes(get, view);
    Object.assign(stage, { three: get, probes, firstTerrain: probes.firstTerrain() });
  }, [get, view]);
  return null;
}

globalThis.stage = { state: useStage, look: useLook, quality: useQuality } as typeof stage;
const coming = jobs.preview.loadTerrain({ scenarioId: 'stage', terrainId: 'terrain' });
startGroundEarly(coming);
const [landscape, state] = await Promise.all([
  coming,
  fetch('/state').then((response) => response.json() as Promise<StageState>),
]);
useStage.setState(state);
createRoot(document.body.appendChild(document.createElement('main'))).render(<Stage landscape={landscape} />);

// The viewport alone, with no server and no editor, for the flight and for pictures.
import { useThree, type RootState } from '@react-three/fiber';
import { transfer } from 'comlink';
import { useEffect, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { create } from 'zustand';
import '@/app/_ui/tokens.css';
import { LandscapeLayers } from '@/app/_viewport/LandscapeLayers';
import { useLook, useQuality } from '@/app/_viewport/look';
import { Viewport } from '@/app/_viewport/Viewport';
import { WorkerHandle } from '@/app/_workers/worker-handle';
import type { CameraPose } from '@/lib/collab/camera-pose';
import type { ReliefMap } from '@/lib/landscape/relief-map';
import type { BuiltLine } from '@/lib/landscape/road/built-line';
import type { Zone } from '@/lib/routing/land';
import type { Landscape, LandscapeWorker } from '@/workers/landscape.worker';

export interface StageState {
  lines: BuiltLine[];
  zones: Zone[];
  waterLevel?: number;
  pose?: CameraPose;
}

const useStage = create<StageState>(() => ({ lines: [], zones: [] }));

declare global {
  var stage: {
    state: typeof useStage;
    look: typeof useLook;
    quality: typeof useQuality;
    three?: () => RootState;
  };
}

function Stage({ landscape, relief }: { landscape: Landscape; relief: ReliefMap }): ReactNode {
  const { lines, zones, waterLevel, pose } = useStage();
  const nothing = (): boolean => false;
  return (
    <Viewport
      landscape={landscape}
      lines={lines}
      zones={zones}
      waterLevel={waterLevel}
      cursor="grab"
      camera={{ pose, onMove: nothing, onSteer: nothing }}
      onGroundClick={nothing}
      onHover={nothing}
      onPoint={nothing}
      layers={
        <>
          <Expose />
          <LandscapeLayers relief={relief} maskShows="searched" />
        </>
      }
    >
      {null}
    </Viewport>
  );
}

function Expose(): ReactNode {
  const get = useThree((state) => state.get);
  useEffect(() => void Object.assign(stage, { three: get }), [get]);
  return null;
}

globalThis.stage = { state: useStage, look: useLook, quality: useQuality };
const painter = new WorkerHandle<LandscapeWorker>(
  new Worker(new URL('../../workers/landscape.worker.ts', import.meta.url), { type: 'module' }),
);
useStage.setState((await (await fetch('/state')).json()) as StageState);
const bytes = new Uint8Array(await (await fetch('/terrain')).arrayBuffer());
const landscape = await painter.call((worker) => worker.load(transfer(bytes, [bytes.buffer])));
const relief = await painter.call((worker) => worker.paint(useStage.getState().waterLevel));
createRoot(document.body.appendChild(document.createElement('main'))).render(
  <Stage landscape={landscape} relief={relief} />,
);

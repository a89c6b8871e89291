import { useEffect, useMemo, type ReactNode } from 'react';
import { BufferAttribute, BufferGeometry } from 'three';
import type { ReliefMap } from '@/lib/landscape/relief-map';
import type { MeshBuffers } from '@/lib/landscape/terrain-mesh';
import type { GroundMask } from '@/lib/routing/trace/problem';
import { MASK_COLOURS } from './colours';
import { useScenery } from './scenery';
import { terrainShader } from './terrain-shader';
import { maskTexture, reliefTexture, zoneTexture } from './textures';
import { useView } from './view';

const CONTOUR_INTERVALS = [0.5, 1, 2, 5, 10, 20, 50, 100, 200];
const MOST_CONTOURS = 60;

interface TerrainLayerProps {
  relief: ReliefMap;
  mask?: GroundMask;
  maskShows: keyof typeof MASK_COLOURS;
}

export function TerrainLayer({ relief, mask, maskShows }: TerrainLayerProps): ReactNode {
  const { field, mesh, range } = useView().landscape;
  const { zones } = useScenery();
  const shader = useMemo(() => terrainShader(), []);
  const surface = useMemo(() => geometryOf(mesh.surface), [mesh]);
  const sides = useMemo(() => geometryOf(mesh.sides), [mesh]);
  const reliefMap = useMemo(() => reliefTexture(field, relief), [field, relief]);
  const zoneMap = useMemo(() => zoneTexture(field, zones), [field, zones]);
  const maskMap = useMemo(() => maskTexture(field, mask), [field, mask]);
  useDisposal(surface);
  useDisposal(sides);
  useDisposal(reliefMap.texture);
  useDisposal(zoneMap.texture);
  useDisposal(maskMap.texture);

  return (
    <group rotation-x={-Math.PI / 2}>
      <mesh geometry={surface}>
        <shaderMaterial
          args={[shader]}
          uniforms-relief-value={reliefMap.texture}
          uniforms-reliefFit-value={reliefMap.fit}
          uniforms-zones-value={zoneMap.texture}
          uniforms-zonesFit-value={zoneMap.fit}
          uniforms-mask-value={maskMap.texture}
          uniforms-maskFit-value={maskMap.fit}
          uniforms-maskColour-value={MASK_COLOURS[maskShows]}
          uniforms-sink-value={mesh.spacing}
          uniforms-contourInterval-value={
            CONTOUR_INTERVALS.find((step) => step * MOST_CONTOURS >= range.max - range.min) ?? 500
          }
        />
      </mesh>
      <mesh geometry={sides}>
        <meshBasicMaterial color="#7d7468" />
      </mesh>
    </group>
  );
}

function geometryOf({ positions, indices }: MeshBuffers): BufferGeometry {
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setIndex(new BufferAttribute(indices, 1));
}

function useDisposal(resource: { dispose(): void }): void {
  useEffect(() => () => resource.dispose(), [resource]);
}

import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { BufferAttribute, BufferGeometry, DoubleSide, MeshBasicMaterial } from 'three';
import type { RoadBuffers } from '@/lib/landscape/road/mesh-builder';
import { framed } from '@/lib/landscape/road/road-mesh';
import { centreOf } from '@/lib/terrain/height-field';
import { jobs } from '../../../_workers/jobs';
import { useDisposal } from '../../core/gpu';
import { renderOrder } from '../../core/layers';
import { useLook } from '../../core/look';
import { useScenery } from '../../core/scenery';
import { useLitMaterial } from '../light/lighting';
import { BridgeShadows } from './BridgeShadows';
import { roadFragmentShader, roadVertexShader } from './road-shader';

/** The roads with their bridges and tunnels. */
export function RoadLayer(): ReactNode {
  const shapes = useRoadShapes();
  const colouring = useLook((state) => state.roadColour);
  const material = useLitMaterial(
    useMemo(
      () => ({
        vertexShader: roadVertexShader,
        fragmentShader: roadFragmentShader(colouring),
        side: DoubleSide,
      }),
      [colouring],
    ),
  );
  // It outlives the roads, so that its shader is compiled once.
  const depthOnly = useMemo(() => new MeshBasicMaterial({ colorWrite: false }), []);
  useDisposal(depthOnly);
  useDisposal(shapes?.body);
  useDisposal(shapes?.openings);
  if (!shapes) return null;
  return (
    <group rotation-x={-Math.PI / 2}>
      <mesh geometry={shapes.body} material={material} renderOrder={renderOrder('roads')} />
      <mesh geometry={shapes.openings} material={depthOnly} renderOrder={renderOrder('tunnelMouths')} />
      <BridgeShadows />
    </group>
  );
}

type Shapes = Record<'body' | 'openings', BufferGeometry>;

/** The last ones stay until the next are built, so that a change to one road does not make the others blink. */
function useRoadShapes(): Shapes | undefined {
  const { ground } = useScenery();
  const [shapes, setShapes] = useState<Shapes>();
  if (shapes && ground.lines.length === 0) setShapes(undefined);
  useEffect(() => {
    if (ground.lines.length === 0) return;
    const stop = new AbortController();
    const lines = ground.lines.map((line) => framed(ground.field, line));
    jobs.road
      .buildMeshes({ origin: centreOf(ground.field), lines }, { signal: stop.signal })
      .then(({ body, openings }) => setShapes({ body: geometryOf(body), openings: geometryOf(openings) }))
      // The route's line is drawn all the same.
      .catch(() => undefined);
    return () => stop.abort();
  }, [ground]);
  return shapes;
}

function geometryOf({ positions, normals, surfaces, figures, indices }: RoadBuffers): BufferGeometry {
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setAttribute('surface', new BufferAttribute(surfaces, 4))
    .setAttribute('figure', new BufferAttribute(figures, 3))
    .setIndex(new BufferAttribute(indices, 1));
}

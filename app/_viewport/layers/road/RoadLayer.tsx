import { useCallback, useMemo, type ReactNode } from 'react';
import { BufferAttribute, BufferGeometry, ShaderMaterial } from 'three';
import type { RoadBuffers } from '@/lib/landscape/road/mesh-builder';
import { framed } from '@/lib/landscape/road/road-mesh';
import type { ShapedGround } from '@/lib/road';
import { centreOf } from '@/lib/terrain/height-field';
import { jobs } from '../../../_workers/jobs';
import { useAnswer } from '../../core/answers';
import { useDisposal } from '../../core/gpu';
import { renderOrder } from '../../core/layers';
import { useLook } from '../../core/look';
import { useScenery } from '../../core/scenery';
import { useLitMaterial } from '../light/lighting';
import { BridgeShadows } from './BridgeShadows';
import { MOUTH_MATERIAL, roadMaterial } from './road-shader';

/** The roads with their bridges and tunnels. */
export function RoadLayer(): ReactNode {
  const { ground } = useScenery();
  // Where they cannot be built, the route's line is drawn all the same.
  const build = useCallback(
    (signal: AbortSignal) => shapesOf(ground, signal).catch(() => undefined),
    [ground],
  );
  const shapes = useAnswer(build, ground.lines.length > 0);
  const colouring = useLook((state) => state.roadColour);
  const material = useLitMaterial(useMemo(() => roadMaterial(colouring), [colouring]));
  // It outlives the roads, so that its shader is compiled once.
  const depthOnly = useMemo(() => new ShaderMaterial(MOUTH_MATERIAL), []);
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

async function shapesOf({ field, lines }: ShapedGround, signal: AbortSignal): Promise<Shapes> {
  const input = { origin: centreOf(field), lines: lines.map((line) => framed(field, line)) };
  const { body, openings } = await jobs.road.buildMeshes(input, { signal });
  return { body: geometryOf(body), openings: geometryOf(openings) };
}

function geometryOf({ positions, normals, surfaces, figures, indices }: RoadBuffers): BufferGeometry {
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setAttribute('surface', new BufferAttribute(surfaces, 4))
    .setAttribute('figure', new BufferAttribute(figures, 4))
    .setIndex(new BufferAttribute(indices, 1));
}

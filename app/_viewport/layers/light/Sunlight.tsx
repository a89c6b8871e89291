import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Point3 } from '@/lib/geometry/point';
import { jobs } from '../../../_workers/jobs';
import { unlessStopped } from '../../core/answers';
import { useDisposal } from '../../core/gpu';
import { useQuality } from '../../core/look';
import { useScenery } from '../../core/scenery';
import { shadowCasterOf, useLighting, useSun } from './lighting';

const COARSE_SIDE = 257;
const FINE_SIDES = { low: 513, medium: 1025, high: 1025 };
/** A sun that is being dragged gets only coarse shadows. */
const REST_MS = 200;

/** Keeps the light and the terrain's shadows up with the time of day. */
export function Sunlight({ hasShadows }: { hasShadows: boolean }): ReactNode {
  const lighting = useLighting();
  const { field, lines } = useScenery().ground;
  const invalidate = useThree((state) => state.invalidate);
  const fineSide = useQuality(({ level }) => FINE_SIDES[level]);
  const sun = useSun();
  const shadowsAreOf = useRef<Point3>(null);

  useLayoutEffect(() => {
    lighting.placeSun(sun);
    invalidate();
  }, [lighting, sun, invalidate]);

  useEffect(() => {
    if (!hasShadows) return;
    const stop = new AbortController();
    async function cast(side: number): Promise<void> {
      const input = { land: { field, lines }, sun: shadowCasterOf(sun), side };
      const map = await unlessStopped(jobs.scenery.shadows(input, { signal: stop.signal }));
      if (!map) return;
      lighting.showShadows(map);
      shadowsAreOf.current = sun;
      invalidate();
    }
    if (shadowsAreOf.current !== sun) void cast(COARSE_SIDE);
    const rest = setTimeout(() => void cast(fineSide), REST_MS);
    return () => {
      stop.abort();
      clearTimeout(rest);
    };
  }, [hasShadows, lighting, field, lines, sun, fineSide, invalidate]);

  useDisposal(lighting);
  useFrame(() => lighting.showTime());
  return null;
}

import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import type { Point3 } from '@/lib/geometry/point';
import { towardsSun } from '@/lib/landscape/sun';
import { useDisposal } from '../../core/gpu';
import { useLook, useQuality } from '../../core/look';
import type { Nature } from '../../core/nature';
import { useScenery } from '../../core/scenery';
import { shadowCasterOf, useLighting } from './lighting';

const COARSE_SIDE = 257;
const FINE_SIDES = { low: 513, medium: 1025, high: 1025 };
/** A sun that is being dragged gets only coarse shadows. */
const REST_MS = 200;

/** Keeps the light and the terrain's shadows up with the time of day. */
export function Sunlight({ nature }: { nature?: Nature }): ReactNode {
  const lighting = useLighting();
  const scenery = useScenery();
  const invalidate = useThree((state) => state.invalidate);
  const fineSide = useQuality(({ level }) => FINE_SIDES[level]);
  const day = useLook((look) => look.day);
  const hour = useLook((look) => look.hour);
  const latitude = useLook((look) => nature?.latitude ?? look.latitude);
  const sun = useMemo(() => towardsSun({ day, hour, latitude }), [day, hour, latitude]);
  const shadowsAreOf = useRef<Point3>(null);

  useLayoutEffect(() => {
    lighting.placeSun(sun);
    invalidate();
  }, [lighting, sun, invalidate]);

  useEffect(() => {
    let isWanted = true;
    async function cast(side: number): Promise<void> {
      const map = await nature?.shadows(scenery, shadowCasterOf(sun), side);
      if (!map || !isWanted) return;
      lighting.showShadows(map);
      shadowsAreOf.current = sun;
      invalidate();
    }
    if (shadowsAreOf.current !== sun) void cast(COARSE_SIDE);
    const rest = setTimeout(() => void cast(fineSide), REST_MS);
    return () => {
      isWanted = false;
      clearTimeout(rest);
    };
  }, [nature, lighting, scenery, sun, fineSide, invalidate]);

  useDisposal(lighting);
  useFrame(() => lighting.showTime());
  return null;
}

import { useFrame } from '@react-three/fiber';
import { useEffect, useRef } from 'react';
import { distance } from '@/lib/geometry/point';
import { useQuality } from '../look';
import { useView } from '../view';
import type { Turbine } from './turbine-model';

/** In rotor diameters. From further off, a blade is thinner than a pixel. */
const TURNS_WITHIN = 25;
/** Milliseconds of rest between frames at low quality, where drawing takes all that the machine has. */
const SLOW_PAUSE = 250;

/** Frames are drawn on demand, so this asks for them while a rotor is in view. */
export function useTurning(turbines: readonly Turbine[]): void {
  const view = useView();
  const isSlow = useQuality(({ level }) => level === 'low');
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  useFrame(({ camera, invalidate }) => {
    clearTimeout(timer.current);
    const eye = view.toGround(camera.position);
    const isInView = turbines.some(({ hubHeight, rotorDiameter, ...foot }) => {
      const hub = { ...foot, z: view.onGround(foot).z + hubHeight };
      return Math.hypot(distance(eye, hub), eye.z - hub.z) < TURNS_WITHIN * rotorDiameter && view.shows(hub);
    });
    if (!isInView || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    if (isSlow) timer.current = setTimeout(invalidate, SLOW_PAUSE);
    else invalidate();
  });
}

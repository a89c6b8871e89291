import { useEffect, useLayoutEffect, useState } from 'react';
import { Governor } from '@/lib/landscape/camera/governor';
import { useLook, useQuality } from '../look';
import type { View } from '../view';
import { useCameraMode } from './mode';
import { findRenderer } from './renderer';

/** With the most pixels to a CSS pixel, at rest and in a flight or a drive. */
const RUNGS = [
  { level: 'low', atRest: 1, underWay: 0.6 },
  { level: 'low', atRest: 1, underWay: 1 },
  { level: 'medium', atRest: 1.5, underWay: 1.5 },
  { level: 'high', atRest: 2, underWay: 2 },
] as const;
const RUNG_OF = { low: 1, medium: 2, high: 3 };

/** Keeps `useQuality` at the level that is chosen or can be afforded, and returns what the canvas needs for it. */
export function useQualityControl(view: View): { pixelRatio: number; antialias: boolean } {
  const chosen = useLook((look) => look.quality);
  const isUnderWay = useCameraMode((camera) => camera.isUnderWay);
  const isSoftware = findRenderer() === 'software';
  const [afforded, setAfforded] = useState(isSoftware ? RUNG_OF.low : RUNG_OF.medium);
  const [governor] = useState(() => new Governor(afforded, isSoftware ? RUNG_OF.low : RUNG_OF.high));
  const { level, atRest, underWay } = RUNGS[chosen === 'auto' ? afforded : RUNG_OF[chosen]];

  useLayoutEffect(() => useQuality.setState({ level }), [level]);
  useEffect(() => {
    if (chosen === 'auto') return onFrameTime(view, (time) => setAfforded(governor.record(time)));
  }, [view, governor, chosen]);

  return {
    pixelRatio: Math.min(devicePixelRatio, isUnderWay ? underWay : atRest),
    antialias: level !== 'low',
  };
}

/** Frames come on demand, so only the time between two with no idle refresh between them says anything. */
function onFrameTime(view: View, listener: (milliseconds: number) => void): () => void {
  let latest: number | undefined;
  return view.onFrame(() => {
    const now = performance.now();
    if (latest !== undefined) listener(now - latest);
    latest = now;
    requestAnimationFrame(() =>
      requestAnimationFrame(() => {
        if (latest === now) latest = undefined;
      }),
    );
  });
}

import { useEffect, useLayoutEffect, useState } from 'react';
import { QualityController } from '@/lib/landscape/quality-controller';
import { useLook, useQuality } from './look';
import { useCameraState, type View } from './view';

/** With the most pixels to a CSS pixel, at rest and in a flight or a drive. */
const STEPS = [
  { level: 'low', atRest: 1, moving: 0.6 },
  { level: 'low', atRest: 1, moving: 1 },
  { level: 'medium', atRest: 1.5, moving: 1.5 },
  { level: 'high', atRest: 2, moving: 2 },
] as const;
const STEP_OF = { low: 1, medium: 2, high: 3 };

/** Keeps `useQuality` at the level that is chosen or can be afforded, and returns what the canvas needs for it. */
export function useQualityControl(view: View): { pixelRatio: number; antialias: boolean } {
  const chosen = useLook((look) => look.quality);
  const isMoving = useCameraState((camera) => camera.isMoving);
  const isSoftware = findRenderer() === 'software';
  const [afforded, setAfforded] = useState(isSoftware ? STEP_OF.low : STEP_OF.medium);
  const [controller] = useState(
    () => new QualityController(afforded, isSoftware ? STEP_OF.low : STEP_OF.high),
  );
  const { level, atRest, moving } = STEPS[chosen === 'auto' ? afforded : STEP_OF[chosen]];

  useLayoutEffect(() => useQuality.setState({ level }), [level]);
  useEffect(() => {
    if (chosen === 'auto') return onFrameTime(view, (time) => setAfforded(controller.record(time)));
  }, [view, controller, chosen]);

  return {
    pixelRatio: Math.min(devicePixelRatio, isMoving ? moving : atRest),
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

type Renderer = 'none' | 'software' | 'hardware';

let found: Renderer | undefined;

/** What draws WebGL in this browser. */
export function findRenderer(): Renderer {
  return (found ??= probe());
}

function probe(): Renderer {
  const gl = document.createElement('canvas').getContext('webgl2');
  if (!gl) return 'none';
  const name = String(
    gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER),
  );
  // A page may hold only a few contexts.
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return /swiftshader|llvmpipe|softpipe|software|basic render/i.test(name) ? 'software' : 'hardware';
}

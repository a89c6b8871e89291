import { useThree } from '@react-three/fiber';
import { useEffectEvent, useLayoutEffect, type ReactNode } from 'react';

/** Tells when the browser takes the canvas's WebGL context away, and when it gives it back. */
export function ContextWatch(props: { onLost(): void; onRestored(): void }): ReactNode {
  const canvas = useThree((state) => state.gl.domElement);
  const onLost = useEffectEvent(props.onLost);
  const onRestored = useEffectEvent(props.onRestored);
  useLayoutEffect(() => {
    const listening = new AbortController();
    canvas.addEventListener('webglcontextlost', () => onLost(), { signal: listening.signal });
    canvas.addEventListener('webglcontextrestored', () => onRestored(), { signal: listening.signal });
    return () => listening.abort();
  }, [canvas]);
  return null;
}

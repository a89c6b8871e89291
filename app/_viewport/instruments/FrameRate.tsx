import { Stats } from '@react-three/drei';
import { useEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import { useView } from '../core/view';
import styles from './instruments.module.css';

/** Milliseconds without a frame after which the picture is at rest. */
const REST = 1000;

/** Frames are drawn on demand, so it measures only while they come, and anew after each rest. */
export default function FrameRate(): ReactNode {
  const view = useView();
  const graphs = useRef<HTMLDivElement>(null) as RefObject<HTMLDivElement>;
  const [isDrawing, setDrawing] = useState(false);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    return view.onFrame(() => {
      setDrawing(true);
      clearTimeout(timer);
      // A slow frame may hold the page up for longer than a rest, so the wait begins when it is over.
      timer = setTimeout(() => (timer = setTimeout(() => setDrawing(false), REST)));
    });
  }, [view]);
  return (
    <div ref={graphs} className={styles.frameRate} role="group" aria-label="Frame rate">
      {isDrawing ? <Stats parent={graphs} /> : <p>At rest: a frame is drawn only when something changes</p>}
    </div>
  );
}

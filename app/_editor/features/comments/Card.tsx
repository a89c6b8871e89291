import { X } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { clamp } from '@/lib/geometry/clamp';
import type { Point } from '@/lib/geometry/point';
import { IconButton } from '../../../_ui/Button';
import { useView } from '../../../_viewport';
import { useEditor } from '../../context';
import styles from './comments.module.css';

/** Pixels from the pin's foot, and from the viewport's edges. */
const BESIDE = 40;
const MARGIN = 8;

interface CardProps {
  point: Point;
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}

/** Floats beside a place on the terrain, and stays within the viewport. */
export function Card({ point: { x, y }, title, actions, children }: CardProps): ReactNode {
  const editor = useEditor();
  const view = useView();
  const card = useRef<HTMLElement>(null);
  const close = (): void => editor.comments.close();

  useLayoutEffect(() => {
    const element = card.current;
    const frame = element?.parentElement;
    if (!element || !frame) return;
    const place = (): void => {
      const pin = view.toScreen(view.onGround({ x, y })) ?? { x: 0, y: 0 };
      const mostLeft = frame.clientWidth - element.offsetWidth - MARGIN;
      const mostTop = frame.clientHeight - element.offsetHeight - MARGIN;
      const before = pin.x - element.offsetWidth - MARGIN;
      const left = pin.x + BESIDE <= mostLeft ? pin.x + BESIDE : before;
      // With no room on either side, it goes below the pin.
      const top = left < MARGIN ? pin.y + MARGIN : pin.y - BESIDE;
      element.style.left = `${clamp(left, MARGIN, mostLeft)}px`;
      element.style.top = `${clamp(top, MARGIN, mostTop)}px`;
    };
    const growth = new ResizeObserver(place);
    growth.observe(element);
    const stop = view.onFrame(place);
    return () => {
      growth.disconnect();
      stop();
    };
  }, [view, x, y]);
  useEffect(() => {
    const opener = document.activeElement;
    // Under a finger, the screen's keyboard would cover a thread that was opened to be read.
    const field =
      matchMedia('(pointer: coarse)').matches && card.current?.querySelector('ol')
        ? null
        : card.current?.querySelector('textarea');
    (field ?? card.current)?.focus();
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }, [x, y]);

  return (
    <section
      ref={card}
      className={styles.card}
      role="dialog"
      aria-label={title}
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <header>
        <h2>{title}</h2>
        {actions}
        <IconButton icon={X} label="Close" onClick={close} />
      </header>
      {children}
    </section>
  );
}

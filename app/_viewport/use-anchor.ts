import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { Point, Point3 } from '@/lib/geometry/point';
import { useView } from './view';

/** Keeps an element centred over a point of the scene. Moving it draws no new frame. */
export function useAnchor<Anchored extends HTMLElement>({ x, y, z }: Point3): RefObject<Anchored | null> {
  const element = useRef<Anchored>(null);
  const view = useView();
  useLayoutEffect(() => {
    const place = (): void => {
      const at = view.toScreen({ x, y, z });
      if (!element.current) return;
      element.current.style.visibility = at ? 'visible' : 'hidden';
      if (at) element.current.style.translate = `calc(${at.x}px - 50%) calc(${at.y}px - 50%)`;
    };
    place();
    return view.onFrame(place);
  }, [view, x, y, z]);
  return element;
}

export function useGroundAnchor<Anchored extends HTMLElement>(point: Point): RefObject<Anchored | null> {
  return useAnchor(useView().onGround(point));
}

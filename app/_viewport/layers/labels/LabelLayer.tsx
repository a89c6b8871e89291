import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { useLook } from '../../core/look';
import { useCameraMode, useFrameValue } from '../../core/view';
import type { LabelsProps } from './Labels';

const Labels = lazy<ComponentType<LabelsProps>>(async () => {
  try {
    const { Labels, prepare } = await import('./Labels');
    await prepare();
    return { default: Labels };
  } catch {
    // The network has gone before they were fetched, and the scene does without.
    return { default: () => null };
  }
});

/** Stations and names. Their code and font are fetched when there is first something to label. */
export function LabelLayer({ road, places }: LabelsProps): ReactNode {
  const isOn = useLook((look) => look.labels);
  const hasGround = useFrameValue((view) => view.hasGround);
  const isShown =
    useCameraMode().allowsEditing && isOn && hasGround && (road !== undefined || places.length > 0);
  return <Suspense>{isShown && <Labels road={road} places={places} />}</Suspense>;
}

import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import type { TreeKit } from '@/lib/landscape/trees/tree-kit';
import { jobs } from '../../../_workers/jobs';
import { unlessStopped } from '../../core/answers';
import { useDisposal } from '../../core/gpu';
import { useLook, useQuality } from '../../core/look';
import { useScenery } from '../../core/scenery';
import { useView } from '../../core/view';
import { useLighting } from '../light/lighting';
import { Forest } from './forest';
import { ForestDrawing } from './forest-drawing';

/** An overlay is there to be read, so the trees make way for it. */
export function Trees(): ReactNode {
  const isShown = useLook(({ trees, overlay }) => trees && overlay === 'none');
  const [kit, setKit] = useState<TreeKit>();
  useEffect(() => {
    if (!isShown || kit) return;
    const stop = new AbortController();
    void unlessStopped(jobs.scenery.treeKit({}, { signal: stop.signal })).then(setKit);
    return () => stop.abort();
  }, [isShown, kit]);
  return isShown && kit && <Woods kit={kit} />;
}

function Woods({ kit }: { kit: TreeKit }): ReactNode {
  const view = useView();
  const scenery = useScenery();
  const lighting = useLighting();
  const level = useQuality((quality) => quality.level);
  const invalidate = useThree((state) => state.invalidate);
  const forest = useMemo(() => new Forest(view, () => invalidate()), [view, invalidate]);
  const drawing = useMemo(
    () => new ForestDrawing(forest, kit, lighting, level),
    [forest, kit, lighting, level],
  );

  useLayoutEffect(() => {
    const stop = new AbortController();
    forest.changeScenery(scenery, stop.signal);
    invalidate();
    return () => stop.abort();
  }, [forest, scenery, invalidate]);

  useDisposal(forest);
  useDisposal(drawing);
  useFrame(({ gl, camera }) => drawing.update(gl, camera));
  return <primitive object={drawing.group} />;
}

import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import type { TreeKit } from '@/lib/landscape/trees/tree-kit';
import { useDisposal } from '../../core/gpu';
import { useLook, useQuality } from '../../core/look';
import type { Nature } from '../../core/nature';
import { useScenery } from '../../core/scenery';
import { useLighting } from '../light/lighting';
import { Forest } from './forest';
import { ForestDrawing } from './forest-drawing';

/** An overlay is there to be read, so the trees make way for it. */
export function Trees({ nature }: { nature: Nature }): ReactNode {
  const isShown = useLook(({ trees, overlay }) => trees && overlay === 'none');
  const [kit, setKit] = useState<TreeKit>();
  useEffect(() => {
    if (isShown && !kit) void nature.treeKit().then(setKit);
  }, [nature, isShown, kit]);
  return isShown && kit && <Woods nature={nature} kit={kit} />;
}

function Woods({ nature, kit }: { nature: Nature; kit: TreeKit }): ReactNode {
  const scenery = useScenery();
  const lighting = useLighting();
  const level = useQuality((quality) => quality.level);
  const invalidate = useThree((state) => state.invalidate);
  const forest = useMemo(() => new Forest(nature, () => invalidate()), [nature, invalidate]);
  const drawing = useMemo(
    () => new ForestDrawing(forest, kit, lighting, level),
    [forest, kit, lighting, level],
  );

  useLayoutEffect(() => {
    forest.changeScenery(scenery);
    invalidate();
  }, [forest, scenery, invalidate]);

  useDisposal(forest);
  useDisposal(drawing);
  useFrame(({ gl, camera }) => drawing.update(gl, camera));
  return <primitive object={drawing.group} />;
}

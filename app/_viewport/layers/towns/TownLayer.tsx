import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { messageOf } from '@/lib/input-error';
import type { BuiltUp } from '@/lib/landscape/buildings/districts';
import type { StreetMap } from '@/lib/landscape/buildings/street-map-format';
import type { Raised } from '@/workers/scenery-jobs';
import { showNotice } from '../../../_ui/Notice';
import { useQuality } from '../../core/look';
import { useScenery } from '../../core/scenery';
import { useView } from '../../core/view';
import { useLighting } from '../light/lighting';
import { Builder } from './builder';
import { Townscape } from './townscape';

interface TownLayerProps {
  builtUp: BuiltUp;
  /** The ground paints the streets itself. */
  onStreets(map: StreetMap | undefined): void;
}

interface Built {
  builder: Builder;
  raised: Raised;
}

/** The last buildings stay until the next are raised. */
export default function TownLayer({ builtUp, onStreets }: TownLayerProps): ReactNode {
  const { field } = useView().landscape;
  const { lines } = useScenery().ground;
  const running = useRef<Builder>(null);
  const [built, setBuilt] = useState<Built>();

  useEffect(() => {
    const builder: Builder = new Builder(field, {
      show(raised) {
        setBuilt({ builder, raised });
        onStreets(raised.streetMap);
      },
      fail: (error) => showNotice('fault', `The buildings could not be drawn. ${messageOf(error)}`),
    });
    running.current = builder;
    return () => {
      builder.close();
      onStreets(undefined);
    };
  }, [field, onStreets]);
  useEffect(() => running.current?.order({ builtUp, lines }), [field, onStreets, builtUp, lines]);

  return built && <Buildings {...built} />;
}

function Buildings({ builder, raised }: Built): ReactNode {
  const view = useView();
  const lighting = useLighting();
  const level = useQuality((quality) => quality.level);
  const invalidate = useThree((state) => state.invalidate);
  const townscape = useMemo(
    () =>
      new Townscape(view, raised, lighting, level, {
        raise: (districts) => builder.detail(raised, districts),
        redraw: () => invalidate(),
      }),
    [view, builder, raised, lighting, level, invalidate],
  );
  useLayoutEffect(() => {
    invalidate();
    return () => {
      townscape.dispose();
      invalidate();
    };
  }, [townscape, invalidate]);
  useFrame(({ gl, camera }) => townscape.update(gl, camera));
  return <primitive object={townscape} />;
}

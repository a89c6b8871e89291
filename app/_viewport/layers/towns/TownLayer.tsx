import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { messageOf } from '@/lib/input-error';
import { newestOnly } from '@/lib/jobs/newest-only';
import type { BuiltUp } from '@/lib/landscape/buildings/districts';
import type { StreetMap } from '@/lib/landscape/buildings/street-map-format';
import type { Raised, TownLand } from '@/workers/scenery-jobs';
import { showNotice } from '../../../_ui';
import { jobs } from '../../../_workers/jobs';
import { useQuality } from '../../core/look';
import { useScenery } from '../../core/scenery';
import { useView } from '../../core/view';
import { useLighting } from '../light/lighting';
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
    const builder: Builder = new Builder((raised) => {
      setBuilt({ builder, raised });
      onStreets(raised.streetMap);
    });
    running.current = builder;
    return () => {
      builder.close();
      onStreets(undefined);
    };
  }, [field, onStreets]);
  useEffect(() => void running.current?.raise({ field, builtUp, lines }), [field, onStreets, builtUp, lines]);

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

/** Raises the buildings of one view. Of the changes made while it is busy, it builds only the last. */
class Builder {
  private readonly stop = new AbortController();
  private readonly options = { signal: this.stop.signal };
  /** As it was last sent. */
  private land?: TownLand;
  private latest?: Raised;

  constructor(private readonly show: (raised: Raised) => void) {}

  readonly raise = newestOnly(async (land: TownLand) => {
    const known = land.builtUp === this.land?.builtUp ? this.latest?.footings : undefined;
    this.land = land;
    const raised = await this.unlessFailed(jobs.scenery.raise({ land, known }, this.options));
    if (raised) this.show((this.latest = raised));
  });

  /** Gives nothing where `raised` has been replaced, since its districts then have other numbers. */
  async detail(raised: Raised, districts: number[]): Promise<Float32Array[] | undefined> {
    const { land } = this;
    const pages = land && (await this.unlessFailed(jobs.scenery.detail({ land, districts }, this.options)));
    return raised === this.latest ? pages : undefined;
  }

  close(): void {
    this.stop.abort();
  }

  /** The first failure is told, and nothing is built after it. */
  private async unlessFailed<Result>(answer: Promise<Result>): Promise<Result | undefined> {
    try {
      return await answer;
    } catch (error) {
      if (!this.stop.signal.aborted)
        showNotice('fault', `The buildings could not be drawn. ${messageOf(error)}`);
      this.close();
      return undefined;
    }
  }
}

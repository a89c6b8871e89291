import { createContext, use } from 'react';
import type { BuiltUp } from '@/lib/landscape/buildings/built-up';
import type { ShapedGround } from '@/lib/road';
import type { Zone } from '@/lib/land';
import type { DrapedPhoto } from './draped-photo';

/** What stands on the terrain. Each part keeps its identity for as long as it is unchanged. */
export interface Scenery {
  /** Its `lines` are plain data, from which a worker makes its own. */
  ground: ShapedGround;
  zones: readonly Zone[];
  waterLevel?: number;
  photo?: DrapedPhoto;
  /** Undefined where there are no towns and no buildings. */
  builtUp?: BuiltUp;
}

export const SceneryContext = createContext<Scenery | null>(null);

export function useScenery(): Scenery {
  const scenery = use(SceneryContext);
  if (!scenery) throw new Error('This component belongs inside a Viewport.');
  return scenery;
}

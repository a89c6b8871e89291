import { createContext, use } from 'react';
import type { Box } from '@/lib/geometry/segment';
import type { Area, Zone } from '@/lib/land';
import type { BuiltUp } from '@/lib/landscape/buildings/districts';
import type { BareGround } from '@/lib/landscape/trees/settled-ground';
import type { ShapedGround } from '@/lib/road';

/** One with no geometry covers the terrain. Each hides those before it. */
export interface Tint extends Area {
  colour: string;
}

/** What stands on the terrain. Each part keeps its identity for as long as it is unchanged. */
export interface Scenery {
  /** Its `lines` are plain data, from which a worker makes its own. */
  ground: ShapedGround;
  zones: readonly Zone[];
  /** Painted on the ground, under the zones. */
  tints?: readonly Tint[];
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

const BARE_SIDE = 512;

/** A north-up picture that lies on the ground, ready to draw. */
export interface DrapedPhoto extends Box {
  /** With premultiplied alpha, so that its edges filter without a dark rim. */
  bitmap: ImageBitmap;
  bare: BareGround;
}

export async function drapedPhoto(picture: Blob, box: Box): Promise<DrapedPhoto> {
  const bitmap = await createImageBitmap(picture, { premultiplyAlpha: 'premultiply' });
  const cells = new Uint8Array(BARE_SIDE ** 2);
  const pen = new OffscreenCanvas(BARE_SIDE, BARE_SIDE).getContext('2d', { willReadFrequently: true });
  if (pen) {
    pen.drawImage(bitmap, 0, 0, BARE_SIDE, BARE_SIDE);
    const { data } = pen.getImageData(0, 0, BARE_SIDE, BARE_SIDE);
    for (let cell = 0; cell < cells.length; cell++) cells[cell] = Number(data[4 * cell + 3] > 127);
  }
  return { ...box, bitmap, bare: { ...box, side: BARE_SIDE, cells } };
}

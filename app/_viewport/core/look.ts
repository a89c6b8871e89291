import { z } from 'zod';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export const OVERLAY_LABELS = {
  none: 'Natural',
  slope: 'Slope classes',
  height: 'Height tint',
  population: 'Population',
} as const;
export const ROAD_COLOUR_LABELS = {
  plain: 'As built',
  grade: 'By grade',
  earthworks: 'By cut and fill',
} as const;
export const QUALITY_LABELS = { auto: 'Automatic', low: 'Low', medium: 'Medium', high: 'High' } as const;

const lookSchema = z.object({
  overlay: z.enum(['none', 'slope', 'height', 'population']).catch('none'),
  contours: z.boolean().catch(false),
  roadColour: z.enum(['plain', 'grade', 'earthworks']).catch('plain'),
  trees: z.boolean().catch(true),
  streams: z.boolean().catch(true),
  photo: z.boolean().catch(true),
  minimap: z.boolean().catch(true),
  labels: z.boolean().catch(true),
  frameRate: z.boolean().catch(false),
  /** Of the year, from 1. */
  day: z.number().min(1).max(365).catch(250),
  /** Solar time. */
  hour: z.number().min(0).max(24).catch(15.5),
  /** Degrees north, for terrain that has no place on Earth. */
  latitude: z.number().min(-90).max(90).catch(46),
  quality: z.enum(['auto', 'low', 'medium', 'high']).catch('auto'),
});

/** How this browser draws the landscape. It is no part of a scenario. */
export type Look = z.infer<typeof lookSchema>;

export const useLook = create<Look>()(
  persist(() => lookSchema.parse({}), {
    name: 'trasa-look',
    version: 1,
    merge: (stored, defaults) => lookSchema.safeParse(stored).data ?? defaults,
  }),
);

export type QualityLevel = Exclude<Look['quality'], 'auto'>;

/** The level of detail in force: the one chosen, or the one that the frame time allows. */
export const useQuality = create<{ level: QualityLevel }>(() => ({ level: 'medium' }));

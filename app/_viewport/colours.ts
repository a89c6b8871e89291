import type { StretchKind, ZoneRule } from '@/lib/land';

/** Kinds differ in lightness and pattern as well as in hue, so that colour-blind people can tell them apart. */
export const STRETCH_COLOURS: Record<StretchKind, string> = {
  road: '#e2500b',
  tunnel: '#2b2166',
  bridge: '#12b5e8',
};

export const OTHER_ROUTE_COLOUR = '#55595e';
export const ALTERNATIVE_COLOUR = '#ffc9e0';
export const SKETCH_COLOUR = '#ffffff';
export const TANGENT_COLOUR = '#1d2126';
/** Laid under the road like a highlighter, with a dark edge. */
export const BREACH_COLOURS = { wash: '#ffe600', edge: '#8c1410' };

/** Of two versions that are compared. */
export const SIDE_COLOURS = { earlier: '#1b3fd1', later: '#ffb000' };

export const ZONE_COLOURS: Record<ZoneRule, string> = { avoid: '#b5246b', water: '#1673c4', cost: '#c99400' };

/** A dashed edge may be crossed, at a price. Water has its own surface. */
export const DASHED_ZONE_RULE: ZoneRule = 'cost';

/** Red, green, blue and strength. */
export const MASK_COLOURS = { searched: [1, 0.84, 0.25, 0.34], reached: [0.47, 0.27, 0.8, 0.3] } as const;

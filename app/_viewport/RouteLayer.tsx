import { useMemo, type ReactNode } from 'react';
import type { Point3 } from '@/lib/geometry/point';
import { drape, stretchesOf } from '@/lib/landscape/drape';
import type { BuiltLine, RoutePoint } from '@/lib/road';
import { framed } from '@/lib/landscape/road/road-mesh';
import type { StretchKind } from '@/lib/land';
import { useCameraMode } from './camera/mode';
import { ALTERNATIVE_COLOUR, OTHER_ROUTE_COLOUR, STRETCH_COLOURS } from './colours';
import { useLook } from './look';
import { roadColour } from './road/road-colours';
import { Strokes } from './Strokes';
import { useView } from './view';

/**
 * `preview` follows a drag or a search, `stale` belongs to inputs that have changed, `other` is not being
 * edited, and `alternative` could be shown in place of the current one.
 */
export type RouteLook = 'current' | 'preview' | 'stale' | 'other' | 'alternative';

const LOOKS: Record<RouteLook, { width: number; order: number; colour?: string; casing?: string }> = {
  current: { width: 3.5, order: 30, casing: '#ffffff' },
  preview: { width: 3, order: 40 },
  stale: { width: 2.5, order: 20, colour: '#8b8580' },
  alternative: { width: 2.5, order: 20, colour: ALTERNATIVE_COLOUR },
  other: { width: 2.5, order: 10, colour: OTHER_ROUTE_COLOUR, casing: '#ffffff' },
};

/** Metres. A short tunnel still needs a gap or two to read as one. */
const LONGEST_DASH = 40;

/** In road widths from the camera. Nearer than this the road itself is wider than its line. */
const ROAD_SHOWS_WITHIN = 110;
/** Metres. At its portal, a tunnel needs no line. */
const PORTAL_SHOWS_WITHIN = 120;

interface RouteLayerProps {
  points: readonly RoutePoint[];
  look: RouteLook;
  /** The route as it stands in the landscape, where it does. */
  built?: BuiltLine;
}

export function RouteLayer({ points, look, built }: RouteLayerProps): ReactNode {
  const { landscape, size } = useView();
  const colouring = useLook((state) => state.roadColour);
  const isDriving = useCameraMode((state) => state.mode === 'drive');
  const lines = useMemo(() => {
    const byKind: Record<StretchKind, Point3[][]> = { road: [], tunnel: [], bridge: [] };
    for (const { kind, points: line } of stretchesOf(built?.points ?? points)) {
      byKind[kind].push(kind === 'road' && !built ? drape(landscape.field, line, landscape.range.min) : line);
    }
    return { ...byKind, open: [...byKind.road, ...byKind.bridge] };
  }, [points, built, landscape]);
  const colours = useMemo(() => {
    if (!built || colouring === 'plain') return undefined;
    const roads = stretchesOf(framed(landscape.field, built).points).filter(({ kind }) => kind === 'road');
    return roads.map((stretch) => stretch.points.map((frame) => roadColour(colouring, frame)));
  }, [built, colouring, landscape]);
  if (isDriving) return null;

  const goneWithin = built && ROAD_SHOWS_WITHIN * built.width;
  const overTunnel = built && PORTAL_SHOWS_WITHIN;
  const { width, order, colour, casing } = LOOKS[look];
  const road = colour ?? STRETCH_COLOURS.road;

  return (
    <>
      {/* Behind a hill, the route still shows faintly. */}
      <Strokes
        lines={lines.open}
        goneWithin={goneWithin}
        colour={road}
        width={1.5}
        opacity={0.4}
        order={order}
        throughGround
      />
      {casing && (
        <Strokes
          lines={lines.open}
          goneWithin={goneWithin}
          colour={casing}
          width={width + 3}
          order={order + 1}
        />
      )}
      {casing && (
        <Strokes
          lines={lines.tunnel}
          goneWithin={overTunnel}
          colour={casing}
          width={width + 3}
          opacity={0.55}
          order={order + 1}
          throughGround
        />
      )}
      <Strokes
        lines={lines.tunnel}
        goneWithin={overTunnel}
        colour={colour ?? STRETCH_COLOURS.tunnel}
        width={width}
        order={order + 2}
        dash={Math.min(size / 200, LONGEST_DASH)}
        throughGround
      />
      <Strokes
        lines={lines.road}
        colours={colours}
        goneWithin={goneWithin}
        colour={road}
        width={width}
        order={order + 3}
      />
      <Strokes
        lines={lines.bridge}
        goneWithin={goneWithin}
        colour={colour ?? STRETCH_COLOURS.tunnel}
        width={width + 4}
        order={order + 4}
      />
      <Strokes
        lines={lines.bridge}
        goneWithin={goneWithin}
        colour={colour ?? STRETCH_COLOURS.bridge}
        width={width + 1}
        order={order + 5}
      />
    </>
  );
}

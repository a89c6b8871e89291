import { useMemo, type ReactNode } from 'react';
import type { Point3 } from '@/lib/geometry/point';
import { drape, stretchesOf } from '@/lib/landscape/drape';
import type { RoutePoint, StretchKind } from '@/lib/routing/route-point';
import { ALTERNATIVE_COLOUR, OTHER_ROUTE_COLOUR, STRETCH_COLOURS } from './colours';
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

export function RouteLayer({ points, look }: { points: readonly RoutePoint[]; look: RouteLook }): ReactNode {
  const { landscape, size } = useView();
  const lines = useMemo(() => {
    const byKind: Record<StretchKind, Point3[][]> = { road: [], tunnel: [], bridge: [] };
    for (const { kind, points: line } of stretchesOf(points)) {
      byKind[kind].push(kind === 'road' ? drape(landscape.field, line, landscape.range.min) : line);
    }
    return { ...byKind, open: [...byKind.road, ...byKind.bridge] };
  }, [points, landscape]);
  const { width, order, colour, casing } = LOOKS[look];
  const road = colour ?? STRETCH_COLOURS.road;

  return (
    <>
      {/* Behind a hill, the route still shows faintly. */}
      <Strokes lines={lines.open} colour={road} width={1.5} opacity={0.4} order={order} throughGround />
      {casing && <Strokes lines={lines.open} colour={casing} width={width + 3} order={order + 1} />}
      {casing && (
        <Strokes
          lines={lines.tunnel}
          colour={casing}
          width={width + 3}
          opacity={0.55}
          order={order + 1}
          throughGround
        />
      )}
      <Strokes
        lines={lines.tunnel}
        colour={colour ?? STRETCH_COLOURS.tunnel}
        width={width}
        order={order + 2}
        dash={Math.min(size / 200, LONGEST_DASH)}
        throughGround
      />
      <Strokes lines={lines.road} colour={road} width={width} order={order + 3} />
      <Strokes
        lines={lines.bridge}
        colour={colour ?? STRETCH_COLOURS.tunnel}
        width={width + 4}
        order={order + 4}
      />
      <Strokes
        lines={lines.bridge}
        colour={colour ?? STRETCH_COLOURS.bridge}
        width={width + 1}
        order={order + 5}
      />
    </>
  );
}

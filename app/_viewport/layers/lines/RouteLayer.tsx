import { useMemo, type ReactNode } from 'react';
import type { Point, Point3 } from '@/lib/geometry/point';
import type { StretchKind } from '@/lib/land';
import { onTerrain, stretchesOf } from '@/lib/landscape/drape';
import { framed } from '@/lib/landscape/road/road-mesh';
import { pointsCovering, type BuiltLine, type Road, type RoutePoint } from '@/lib/road';
import {
  ALTERNATIVE_COLOUR,
  BREACH_COLOURS,
  OTHER_ROUTE_COLOUR,
  roadColour,
  STRETCH_COLOURS,
  TANGENT_COLOUR,
} from '../../core/colours';
import type { LayerName } from '../../core/layers';
import { useLook } from '../../core/look';
import { useView } from '../../core/view';
import { Strokes } from './Strokes';

/**
 * `preview` follows a drag or a search, `stale` belongs to inputs that have changed, `other` is not being
 * edited, and `alternative` could be shown in place of the current one.
 */
export type RouteLook = 'current' | 'preview' | 'stale' | 'other' | 'alternative';

const LOOKS: Record<RouteLook, { width: number; layer: LayerName; colour?: string; casing?: string }> = {
  current: { width: 3.5, layer: 'route', casing: '#ffffff' },
  preview: { width: 3, layer: 'preview' },
  stale: { width: 2.5, layer: 'alternatives', colour: '#8b8580' },
  alternative: { width: 2.5, layer: 'alternatives', colour: ALTERNATIVE_COLOUR },
  other: { width: 2.5, layer: 'otherRoutes', colour: OTHER_ROUTE_COLOUR, casing: '#ffffff' },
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
  const view = useView();
  const colouring = useLook((state) => state.roadColour);
  const lines = useMemo(() => {
    const byKind: Record<StretchKind, Point3[][]> = { road: [], tunnel: [], bridge: [] };
    for (const { kind, points: line } of stretchesOf(built?.points ?? points)) {
      byKind[kind].push(kind === 'road' && !built ? view.drape(line) : line);
    }
    return { ...byKind, open: [...byKind.road, ...byKind.bridge] };
  }, [points, built, view]);
  const colours = useMemo(() => {
    if (!built || colouring === 'plain') return undefined;
    const roads = stretchesOf(framed(view.landscape.field, built).points).filter(
      ({ kind }) => kind === 'road',
    );
    return roads.map((stretch) => stretch.points.map((frame) => roadColour(colouring, frame)));
  }, [built, colouring, view]);

  const { width, layer, colour, casing } = LOOKS[look];
  const colourOf = (kind: StretchKind): string => colour ?? STRETCH_COLOURS[kind];
  const near = { layer, goneWithin: built && ROAD_SHOWS_WITHIN * built.width };
  const open = { ...near, lines: lines.open };
  const roads = { ...near, lines: lines.road };
  const bridges = { ...near, lines: lines.bridge };
  const tunnels = {
    layer,
    goneWithin: built && PORTAL_SHOWS_WITHIN,
    lines: lines.tunnel,
    throughGround: true,
  };
  const dash = Math.min(view.size / 200, LONGEST_DASH);

  return (
    <>
      {/* Behind a hill, the route still shows faintly. */}
      <Strokes {...open} colour={colourOf('road')} width={1.5} opacity={0.4} throughGround />
      {casing && <Strokes {...open} pass={1} colour={casing} width={width + 3} />}
      {casing && <Strokes {...tunnels} pass={1} colour={casing} width={width + 3} opacity={0.55} />}
      <Strokes {...tunnels} pass={2} colour={colourOf('tunnel')} width={width} dash={dash} />
      <Strokes {...roads} pass={3} colour={colourOf('road')} colours={colours} width={width} />
      <Strokes {...bridges} pass={4} colour={colourOf('tunnel')} width={width + 4} />
      <Strokes {...bridges} pass={5} colour={colourOf('bridge')} width={width + 1} />
    </>
  );
}

/** The straight lines between a plan's intersection points, on the ground like their pins. */
export function TangentLayer({ plan }: { plan: readonly Point[] }): ReactNode {
  const view = useView();
  const lines = useMemo(() => [view.drape(plan)], [view, plan]);
  return (
    <Strokes lines={lines} colour={TANGENT_COLOUR} width={1} opacity={0.7} layer="tangents" throughGround />
  );
}

/** Highlights the stretches of a road that break a rule. */
export function BreachLayer({ road }: { road: Road }): ReactNode {
  const { field } = useView().landscape;
  const lines = useMemo(
    () =>
      road.breaches.map(({ from, to }) =>
        // A metre more, so that a breach at a single station has a length.
        pointsCovering(road.stations, { from: from - 1, to: to + 1 }).map((station) =>
          onTerrain(field, station),
        ),
      ),
    [field, road],
  );
  const breaches = { lines, layer: 'breaches', throughGround: true } as const;
  return (
    <>
      <Strokes {...breaches} colour={BREACH_COLOURS.edge} width={17} />
      <Strokes {...breaches} pass={1} colour={BREACH_COLOURS.wash} width={13} />
    </>
  );
}

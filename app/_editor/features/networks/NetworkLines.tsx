import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { activeNetwork, activeNetworkResult, allNetworks, shownBranch } from '@/lib/editor/networks';
import type { StretchKind } from '@/lib/land';
import { stretchesOf } from '@/lib/landscape/drape';
import type { BuiltLine, RoutePoint } from '@/lib/road';
import { OTHER_ROUTE_COLOUR, STRETCH_COLOURS, Strokes, type LayerName } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';

const COLOURS = { chosen: '#ffc21f', existing: '#f4f1ea', casing: '#1d2126' };
/** Metres. Nearer than this the road itself is wider than its line. */
const ROAD_SHOWS_WITHIN = 500;
/** Metres. At the road's own level, half of a line's width would be in the ground. */
const LIFT = 4;
const TUNNEL_DASH = 25;

/** Networks and existing roads from afar. The draw calls do not grow with their number. */
export function NetworkLines(): ReactNode {
  const { builtLines } = useEditor();
  const chosen = useEditorState((state) => builtLines.ofNetwork(activeNetwork(state)));
  const isCurrent = useEditorState((state) => activeNetworkResult(state) !== undefined);
  const others = useEditorState(
    useShallow((state) =>
      allNetworks(state)
        .filter((network) => network !== activeNetwork(state))
        .flatMap((network) => builtLines.ofNetwork(network)),
    ),
  );
  const existing = useEditorState(() => builtLines.existing());
  const branch = useEditorState(shownBranch);
  const picked = useMemo(() => (branch ? [branch.points] : []), [branch]);
  return (
    <>
      <Lines lines={existing} colour={COLOURS.existing} layer="existingRoads" />
      <Lines lines={others} colour={OTHER_ROUTE_COLOUR} layer="otherNetworks" />
      <Lines lines={chosen} colour={isCurrent ? COLOURS.chosen : '#b9b3a9'} layer="network" />
      <Strokes lines={picked} colour="#ffffff" width={7} layer="chosenBranch" throughGround />
      <Strokes
        lines={picked}
        colour={STRETCH_COLOURS.road}
        width={4}
        layer="chosenBranch"
        pass={1}
        throughGround
      />
    </>
  );
}

interface LinesProps {
  lines: readonly BuiltLine[];
  colour: string;
  layer: LayerName;
}

/** A line gives way to its road as the camera nears, unless that road is not built. */
function Lines({ lines, colour, layer }: LinesProps): ReactNode {
  const { builtLines } = useEditor();
  const all = useEditorState(() => builtLines.standing());
  // Only these lines, so that a change to another road does not make their strokes anew.
  const built = useShallow((some: readonly BuiltLine[]) => lines.filter((line) => some.includes(line)))(all);
  const { standing, unbuilt, tunnels, bridges } = useMemo(() => {
    const isBuilt = new Set(built);
    const stretches = (some: readonly BuiltLine[], ...kinds: StretchKind[]): RoutePoint[][] =>
      some
        .flatMap(({ points }) => stretchesOf(points))
        .filter(({ kind }) => kinds.includes(kind))
        .map(({ points }) => points.map((point) => ({ ...point, z: point.z + LIFT })));
    const [made, unmade] = [true, false].map((is) => lines.filter((line) => isBuilt.has(line) === is));
    return {
      standing: stretches(made, 'road', 'bridge'),
      unbuilt: stretches(unmade, 'road', 'bridge'),
      tunnels: stretches(lines, 'tunnel'),
      bridges: stretches(made, 'bridge'),
    };
  }, [lines, built]);
  const far = { layer, goneWithin: ROAD_SHOWS_WITHIN };
  return (
    <>
      <Strokes lines={standing} {...far} colour={COLOURS.casing} width={4.5} />
      <Strokes lines={standing} {...far} colour={colour} width={2.5} pass={1} />
      <Strokes lines={unbuilt} colour={colour} width={2.5} layer={layer} pass={1} throughGround />
      <Strokes lines={bridges} {...far} colour={STRETCH_COLOURS.bridge} width={3} pass={2} />
      <Strokes
        lines={tunnels}
        colour={colour}
        width={2.5}
        layer={layer}
        pass={1}
        dash={TUNNEL_DASH}
        throughGround
      />
    </>
  );
}

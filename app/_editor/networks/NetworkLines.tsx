import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { stretchesOf } from '@/lib/landscape/drape';
import type { BuiltLine, RoutePoint } from '@/lib/road';
import type { StretchKind } from '@/lib/land';
import { useCameraMode } from '../../_viewport/camera/mode';
import { OTHER_ROUTE_COLOUR, STRETCH_COLOURS } from '../../_viewport/colours';
import { Strokes } from '../../_viewport/Strokes';
import { useEditor, useEditorState } from '../context';
import { currentOutcome } from '@/lib/editor/state';
import { existingLines, linesOfNetwork } from './network-lines';
import { activeNetwork, allNetworks, shownBranch } from './networks';

const COLOURS = { chosen: '#ffc21f', existing: '#f4f1ea', casing: '#1d2126' };
/** Metres. Nearer than this the road itself is wider than its line. */
const ROAD_SHOWS_WITHIN = 500;
/** Metres. At the road's own level, half of a line's width would be in the ground. */
const LIFT = 4;
const TUNNEL_DASH = 25;

/** Networks and existing roads from afar. The draw calls do not grow with their number. */
export function NetworkLines({ built }: { built: readonly BuiltLine[] }): ReactNode {
  const editor = useEditor();
  const chosen = useEditorState(
    useShallow((state) => {
      const network = activeNetwork(state);
      return network ? linesOfNetwork(editor, state, network) : [];
    }),
  );
  const isCurrent = useEditorState(
    (state) => currentOutcome(state.networkRuns[activeNetwork(state)?.id ?? '']) !== undefined,
  );
  const others = useEditorState(
    useShallow((state) =>
      allNetworks(state)
        .filter((network) => network !== activeNetwork(state))
        .flatMap((network) => linesOfNetwork(editor, state, network)),
    ),
  );
  const existing = useEditorState((state) => existingLines(editor, state));
  const branch = useEditorState(shownBranch);
  const picked = useMemo(() => (branch ? [branch.points] : []), [branch]);
  if (useCameraMode(({ mode }) => mode === 'drive')) return null;
  return (
    <>
      <Lines lines={existing} built={built} colour={COLOURS.existing} order={7} />
      <Lines lines={others} built={built} colour={OTHER_ROUTE_COLOUR} order={10} />
      <Lines lines={chosen} built={built} colour={isCurrent ? COLOURS.chosen : '#b9b3a9'} order={15} />
      <Strokes lines={picked} colour="#ffffff" width={7} order={30} throughGround />
      <Strokes lines={picked} colour={STRETCH_COLOURS.road} width={4} order={31} throughGround />
    </>
  );
}

interface LinesProps {
  lines: readonly BuiltLine[];
  built: readonly BuiltLine[];
  colour: string;
  order: number;
}

/** A line gives way to its road as the camera nears, unless that road is not built. */
function Lines({ lines, built, colour, order }: LinesProps): ReactNode {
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
  const far = { goneWithin: ROAD_SHOWS_WITHIN };
  return (
    <>
      <Strokes lines={standing} {...far} colour={COLOURS.casing} width={4.5} order={order} />
      <Strokes lines={standing} {...far} colour={colour} width={2.5} order={order + 1} />
      <Strokes lines={unbuilt} colour={colour} width={2.5} order={order + 1} throughGround />
      <Strokes lines={bridges} {...far} colour={STRETCH_COLOURS.bridge} width={3} order={order + 2} />
      <Strokes
        lines={tunnels}
        colour={colour}
        width={2.5}
        order={order + 1}
        dash={TUNNEL_DASH}
        throughGround
      />
    </>
  );
}

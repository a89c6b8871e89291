import { MousePointer2 } from 'lucide-react';
import { memo, useMemo, type ReactNode } from 'react';
import type { Peer } from '@/lib/collab/peer';
import type { Profile } from '@/lib/collab/protocol';
import { leaderOf } from '@/lib/editor/team';
import type { Point } from '@/lib/geometry/point';
import type { ZoneGeometry } from '@/lib/land';
import { covers } from '@/lib/terrain/height-field';
import { useGroundAnchor, ZoneLayer } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { inColourOf } from '../../parts/Avatar';
import styles from './team.module.css';

/** The others' cursors, and a ring round what each has selected or holds. Moving them draws no frame. */
export function PeerMarks(): ReactNode {
  return useEditorState((state) => state.peers).map((peer) => <Marks key={peer.clientId} peer={peer} />);
}

const Marks = memo(function Marks({ peer: { person, cursor, selection, drag } }: { peer: Peer }): ReactNode {
  const waypoint = useEditorState(
    ({ scenario }) =>
      selection &&
      scenario.routes.flatMap(({ waypoints }) => waypoints).find(({ id }) => id === selection.id),
  );
  const ringed = drag?.point ?? selection?.point ?? waypoint;
  return (
    <>
      {ringed && (
        <Mark
          point={ringed}
          person={person}
          className={styles.ring}
          label={drag ? 'Held by' : 'Selected by'}
        />
      )}
      {cursor && (
        <Mark point={cursor} person={person} className={styles.cursor} label="Cursor of">
          <MousePointer2 size={22} strokeWidth={1.5} />
          <span className="truncate">{person.name}</span>
        </Mark>
      )}
    </>
  );
});

interface MarkProps {
  point: Point;
  person: Profile;
  className: string;
  /** Comes before the person's name. */
  label: string;
  children?: ReactNode;
}

function Mark({ point, person, label, ...mark }: MarkProps): ReactNode {
  const anchor = useGroundAnchor<HTMLDivElement>(point);
  const name = `${label} ${person.name}`;
  return <div ref={anchor} style={inColourOf(person)} role="img" aria-label={name} {...mark} />;
}

/** Frames the viewport in the colour of whoever moves its camera. */
export function FollowFrame(): ReactNode {
  const editor = useEditor();
  const person = useEditorState((state) => leaderOf(state)?.person);
  if (!person) return null;
  return (
    <div className={styles.followFrame} style={inColourOf(person)}>
      <p role="status">
        <span className="truncate">Following {person.name}</span>
        <button aria-label="Stop following" onClick={() => editor.team.follow(undefined)}>
          Stop
        </button>
      </p>
    </div>
  );
}

/** In each person's colour: the zone that they have selected, and the line that they drag or draw. */
export function PeerLines(): ReactNode {
  return useEditorState((state) => state.peers).map(({ clientId, person, selection, drag }) => (
    <Lines key={clientId} colour={person.colour} selectedId={selection?.id} line={drag?.line} />
  ));
}

interface LinesProps {
  colour: string;
  selectedId?: string;
  line?: readonly Point[];
}

// Memoised, so that a cursor's move does not have the scene drawn again.
const Lines = memo(function Lines({ colour, selectedId, line }: LinesProps): ReactNode {
  const { field } = useEditor().landscape;
  const outline = useEditorState(
    ({ scenario }) => scenario.zones.find(({ id }) => id === selectedId)?.geometry,
  );
  const shapes = useMemo((): ZoneGeometry[] => {
    const onLand = line?.filter(({ x, y }) => covers(field, x, y)) ?? [];
    const dragged: ZoneGeometry = { type: 'LineString', coordinates: onLand.map(({ x, y }) => [x, y]) };
    return [...(outline ? [outline] : []), ...(onLand.length > 1 ? [dragged] : [])];
  }, [outline, line, field]);
  return <ZoneLayer shapes={shapes} colour={colour} bold />;
});

import { useState, type ReactNode } from 'react';
import { cursorOn } from '@/lib/editor/charts';
import { drawnAlignment, heldDraft, selectedPoint } from '@/lib/editor/shown-line';
import { nearestTo, type LongSection, type Road } from '@/lib/road';
import { capitalised, formatSigned } from '../../../../_ui/format';
import { useUnits } from '../../../../_ui/use-units';
import { useEditor, useEditorState } from '../../../context';
import styles from './charts.module.css';
import { levelScale, LongSectionDrawing } from './LongSectionDrawing';
import { ProfileHandles } from './ProfileHandles';
import { StationChart } from './StationChart';

export function LongSectionChart({ section, road }: { section: LongSection; road?: Road }): ReactNode {
  const editor = useEditor();
  const profile = useEditorState((state) => drawnAlignment(state)?.profile);
  const canEdit = useEditorState((state) => state.canEdit);
  // A scale that followed a drag would pull the point from under the pointer.
  const isHeld = useEditorState(
    (state) => heldDraft(state) !== undefined && selectedPoint(state)?.part === 'profile',
  );
  const [scaledTo, setScaledTo] = useState(section);
  if (!isHeld && scaledTo !== section) setScaledTo(section);

  return (
    <StationChart
      label="Long section"
      length={section.length}
      caption={<Reading section={section} road={road} />}
      draw={(plot) => (
        <LongSectionDrawing plot={plot} y={levelScale(scaledTo, plot)} section={section} road={road} />
      )}
      overlay={(plot) =>
        profile && <ProfileHandles x={plot.x} y={levelScale(scaledTo, plot)} profile={profile} />
      }
      onDoubleClick={profile && canEdit ? (s) => editor.line.addPoint('profile', s) : undefined}
    />
  );
}

function Reading({ section, road }: { section: LongSection; road?: Road }): ReactNode {
  const units = useUnits();
  const cursor = useEditorState((state) => cursorOn(state, section.length));
  const { s, z, ground, grade, kind } = nearestTo(section.points, cursor);
  const curvature = road ? nearestTo(road.stations, cursor).curvature : 0;
  return (
    <p className={styles.reading}>
      <b>{units.station(s)}</b>
      <span>
        {capitalised(kind)} <b>{units.amount(z, 'm', 1)}</b>
      </span>
      <span>
        Ground <b>{units.amount(ground, 'm', 1)}</b>
      </span>
      <span>
        Grade <b>{formatSigned(grade, 1)} %</b>
      </span>
      {Math.abs(curvature) > 1e-6 && (
        <span>
          Radius <b>{units.amount(1 / Math.abs(curvature), 'm')}</b> {curvature > 0 ? 'left' : 'right'}
        </span>
      )}
    </p>
  );
}

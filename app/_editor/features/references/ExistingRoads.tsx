import { Waypoints } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { pointsOfReference } from '@/lib/editor/references';
import { lengthThrough } from '@/lib/geometry/point';
import { existingRoads } from '@/lib/scenario/records/network';
import { Button } from '../../../_ui/Button';
import { useUnits } from '../../../_ui/use-units';
import { useEditor, useEditorState } from '../../context';
import { IfEditing, ToolButton } from '../../parts/editing';
import panels from '../../parts/panels.module.css';
import { Section } from '../../parts/Section';

export function ExistingRoads(): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const roads = useEditorState(useShallow((state) => existingRoads(state.scenario)));
  const canEdit = useEditorState((state) => state.canEdit);
  if (roads.length === 0 && !canEdit) return null;
  const length = roads.reduce((sum, road) => sum + lengthThrough(pointsOfReference(road)), 0);
  return (
    <Section title="Existing roads">
      <p className={panels.muted}>
        {roads.length === 0
          ? 'Draw or import the roads that are there already. A network uses them for nothing.'
          : `Networks use these ${units.length(length)} for nothing, where that pays. To join a network to a road, put a site on it.`}
      </p>
      <div className={panels.row}>
        <IfEditing>
          <ToolButton tool="road" icon={Waypoints}>
            Draw a road
          </ToolButton>
        </IfEditing>
        {roads.length > 0 && (
          <Button onClick={() => editor.references.compareWith(roads[0].id)}>List them</Button>
        )}
      </div>
    </Section>
  );
}

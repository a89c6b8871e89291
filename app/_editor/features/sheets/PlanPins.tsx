import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { inspectedNetwork } from '@/lib/editor/inspected';
import { middleOf, openTangents } from '@/lib/editor/locked-line';
import { activeDesign, heldDraft, selectedPoint, settledAlignment } from '@/lib/editor/shown-line';
import { dragOf } from '@/lib/editor/tool-state';
import { poseAlong } from '@/lib/geometry/plan-element';
import type { Point } from '@/lib/geometry/point';
import type { Tangent } from '@/lib/road';
import { Pin } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { useDrag } from '../../parts/hooks';

/** The intersection points of a locked line, and a + on each tangent of the selected one. */
export function PlanPins(): ReactNode {
  const route = useEditorState(activeDesign);
  const plan = useEditorState((state) =>
    state.tool === 'select' && !inspectedNetwork(state) ? settledAlignment(state)?.plan : undefined,
  );
  const heldPlan = useEditorState((state) => heldDraft(state)?.alignment.plan);
  const heldTangent = useEditorState((state) => dragOf(state, 'point')?.tangent);
  const canInsert = useEditorState((state) => state.canEdit && !dragOf(state, 'point'));
  const selected = useEditorState((state) => {
    const point = selectedPoint(state);
    return point?.part === 'plan' ? point.index : undefined;
  });
  if (!route || !plan) return null;
  const tangents = heldTangent ? [heldTangent] : canInsert ? openTangents(plan, route, selected) : [];
  const points = heldTangent ? plan : (heldPlan ?? plan);
  return (
    <>
      {tangents.map((tangent) => (
        <InsertPin key={tangent.ahead} tangent={tangent} heldAt={heldPlan?.[tangent.ahead]} />
      ))}
      {points.slice(1, -1).map((point, before) => (
        <PointPin
          key={before}
          index={before + 1}
          point={point}
          selected={before + 1 === selected && !heldTangent}
        />
      ))}
    </>
  );
}

function InsertPin({ tangent, heldAt }: { tangent: Tangent; heldAt?: Point }): ReactNode {
  const { line } = useEditor();
  return (
    <Pin
      point={heldAt ?? poseAlong(tangent, tangent.length / 2)}
      label={`Insert plan point ${tangent.ahead}`}
      look="insert"
      onClick={() => line.addPoint('plan', middleOf(tangent))}
      drag={useDrag({ kind: 'point', part: 'plan', index: tangent.ahead, tangent })}
    >
      <Plus size={12} strokeWidth={3} />
    </Pin>
  );
}

function PointPin({ index, ...pin }: { index: number; point: Point; selected: boolean }): ReactNode {
  const { line } = useEditor();
  return (
    <Pin
      {...pin}
      label={`Plan point ${index}`}
      look="intersection"
      onClick={() => line.selectPoint('plan', index)}
      drag={useDrag({ kind: 'point', part: 'plan', index })}
    />
  );
}

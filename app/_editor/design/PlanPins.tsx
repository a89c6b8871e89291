import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { poseAlong } from '@/lib/geometry/plan-element';
import { toDecimetre, type Point } from '@/lib/geometry/point';
import {
  completeStandard,
  insertPlanPoint,
  LEAST_GAP,
  movePlanPoint,
  tangentsBeside,
  tangentsOf,
  type Tangent,
} from '@/lib/road';
import { Pin, type PinDrag } from '../../_viewport/Pin';
import { useEditor, useEditorState } from '../context';
import { addPoint, lineDrag, selectPoint } from './line-actions';
import { activeDesign, heldDraft, selectedPoint, settledAlignment } from './shown-line';

/** The intersection points of a locked line, and a + on each tangent of the selected one. */
export function PlanPins(): ReactNode {
  const editor = useEditor();
  const written = useEditorState((state) => activeDesign(state)?.design.standard);
  const plan = useEditorState((state) =>
    state.tool === 'select' ? settledAlignment(state)?.plan : undefined,
  );
  const heldPlan = useEditorState((state) => heldDraft(state)?.alignment.plan);
  const selected = useEditorState((state) => {
    const point = selectedPoint(state);
    return point?.part === 'plan' ? point.index : undefined;
  });
  const canEdit = useEditorState((state) => state.canEdit);
  const [heldTangent, setHeldTangent] = useState<Tangent>();
  if (!written || !plan) return null;

  function tangentsOnOffer(): Tangent[] {
    if (!written || !plan || !canEdit) return [];
    if (heldPlan) return heldTangent ? [heldTangent] : [];
    const standard = completeStandard(written);
    if (plan.length === 2) return tangentsOf(plan, standard);
    const beside = selected === undefined ? [] : tangentsBeside(plan, standard, selected);
    return beside.filter(({ length }) => length > 2 * LEAST_GAP);
  }

  function insertDrag(tangent: Tangent): PinDrag {
    const drag = lineDrag(editor, 'plan', tangent.ahead, (line, standard, point: Point) => {
      const { alignment, index } = insertPlanPoint(line, standard, middleOf(tangent));
      return movePlanPoint(alignment, standard, index, toDecimetre(point));
    });
    return {
      move: (point) => (setHeldTangent(tangent), drag.move(point)),
      drop: (point) => (setHeldTangent(undefined), drag.drop(point)),
      cancel: () => (setHeldTangent(undefined), drag.cancel()),
    };
  }

  return (
    <>
      {tangentsOnOffer().map((tangent) => (
        <Pin
          key={tangent.ahead}
          point={heldPlan?.[tangent.ahead] ?? poseAlong(tangent, tangent.length / 2)}
          label={`Insert plan point ${tangent.ahead}`}
          look="insert"
          onClick={() => addPoint(editor, 'plan', middleOf(tangent))}
          drag={insertDrag(tangent)}
        >
          <Plus size={12} strokeWidth={3} />
        </Pin>
      ))}
      {plan.slice(1, -1).map((point, before) => {
        const index = before + 1;
        return (
          <Pin
            key={index}
            point={(heldTangent ? undefined : heldPlan?.[index]) ?? point}
            label={`Plan point ${index}`}
            look="intersection"
            selected={index === selected && !heldTangent}
            onClick={() => selectPoint(editor, 'plan', index)}
            drag={
              canEdit
                ? lineDrag(editor, 'plan', index, (line, standard, to: Point) =>
                    movePlanPoint(line, standard, index, toDecimetre(to)),
                  )
                : undefined
            }
          />
        );
      })}
    </>
  );
}

function middleOf({ s, length }: Tangent): number {
  return s + length / 2;
}

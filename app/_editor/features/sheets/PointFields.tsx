import type { ReactNode } from 'react';
import type { PointSelection } from '@/lib/editor/locked-line';
import {
  MAX_ROAD_LENGTH,
  movePlanPoint,
  moveProfilePoint,
  setCurveLength,
  setRadius,
  type Alignment,
  type Standard,
} from '@/lib/road';
import type { NumberSpec } from '@/lib/scenario/number-spec';
import { COORDINATE, TIE_IN_NUMBERS } from '@/lib/scenario/records/waypoint';
import { NumberField } from '../../../_ui/NumberField';
import { useEditor } from '../../context';
import styles from './dock.module.css';

interface Field {
  spec: NumberSpec;
  value: number;
  edit(line: Alignment, standard: Standard, value: number): Alignment;
}

export function PointFields({ line, point }: { line: Alignment; point: PointSelection }): ReactNode {
  const editor = useEditor();
  const fields = (point.part === 'plan' ? planFields : profileFields)(line, point.index);
  return fields.map(({ spec, value, edit }) => (
    <div key={spec.label} className={styles.pointField} data-wide={spec.max === COORDINATE.max}>
      <NumberField
        spec={spec}
        value={value}
        decimals={2}
        isCompact
        onChange={(typed) => editor.line.edit((settled, standard) => edit(settled, standard, typed))}
      />
    </div>
  ));
}

function planFields({ plan }: Alignment, index: number): Field[] {
  const point = plan[index];
  return [
    {
      spec: { label: 'Radius', unit: 'm', min: 1, max: 1e6, help: 'Of the curve at this point.' },
      value: point.radius,
      edit: (line, standard, radius) => setRadius(line, standard, index, radius),
    },
    ...(['x', 'y'] as const).map((axis): Field => ({
      spec: { ...COORDINATE, label: axis },
      value: point[axis],
      edit: (line, standard, value) => movePlanPoint(line, standard, index, { ...point, [axis]: value }),
    })),
  ];
}

function profileFields({ profile }: Alignment, index: number): Field[] {
  const [before, point, after] = profile.slice(index - 1, index + 2);
  return [
    {
      spec: {
        label: 'Station',
        unit: 'm',
        min: Math.ceil(before.s),
        max: Math.floor(after.s),
        help: 'Along the road from its start.',
      },
      value: point.s,
      edit: (line, standard, s) => moveProfilePoint(line, standard, index, { ...point, s }),
    },
    {
      spec: { ...TIE_IN_NUMBERS.level, help: 'Where the two grades meet.' },
      value: point.z,
      edit: (line, standard, z) => moveProfilePoint(line, standard, index, { ...point, z }),
    },
    {
      spec: {
        label: 'Curve length',
        unit: 'm',
        min: 0,
        max: MAX_ROAD_LENGTH,
        help: 'Of the vertical curve between the two grades.',
      },
      value: point.length,
      edit: (line, _, length) => setCurveLength(line, index, length),
    },
  ];
}

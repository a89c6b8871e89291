import { CopyPlus, Lock, LockOpen, Plus, Trash2, WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { worksCost } from '@/lib/cost';
import { cursorOn } from '@/lib/editor/charts';
import type { PointSelection } from '@/lib/editor/locked-line';
import {
  activeDesign,
  drawnAlignment,
  freshRoad,
  latestDraft,
  selectedPoint,
  shownOther,
  shownRoad,
  showsToday,
} from '@/lib/editor/shown-line';
import {
  hairpinHolding,
  MAX_ROAD_LENGTH,
  movePlanPoint,
  moveProfilePoint,
  openFindings,
  setCurveLength,
  setRadius,
  type Alignment,
  type Standard,
} from '@/lib/road';
import { unlockAlignment } from '@/lib/scenario/edits/route-edits';
import type { NumberSpec } from '@/lib/scenario/number-spec';
import { COORDINATE } from '@/lib/scenario/records/geometry';
import { TIE_IN_NUMBERS } from '@/lib/scenario/records/waypoint';
import { Button, formatPrice, formatSigned, IconButton, NumberField } from '../../../_ui';
import controls from '../../../_ui/controls.module.css';
import { useEditor, useEditorState } from '../../context';
import { IfEditing, ScenarioFields } from '../../parts/editing';
import styles from './dock.module.css';

const PARTS = { plan: 'Plan', profile: 'Profile' } as const;
const PART_KEYS = ['plan', 'profile'] as const;

/** Chooses, types, adds and deletes the points of a locked line, with no need of a pointer. */
export function PointBar(): ReactNode {
  const editor = useEditor();
  const line = useEditorState(drawnAlignment);
  const point = useEditorState(selectedPoint);
  const canEdit = useEditorState((state) => state.canEdit);
  if (!line) return null;
  const length = line.profile[line.profile.length - 1].s;
  const key = point ? `${point.part} ${point.index}` : '';

  function choose(value: string): void {
    const [part, index] = value.split(' ');
    if (!part) return editor.select(undefined);
    editor.line.selectPoint(part as PointSelection['part'], Number(index));
    editor.charts.moveCursor(length, cursorOn(editor.state, length));
  }

  return (
    <div className={`bar ${styles.pointBar}`} role="group" aria-label="Points of the line">
      <select
        className={controls.select}
        aria-label="Point"
        value={key}
        onChange={({ target }) => choose(target.value)}
      >
        <option value="">No point</option>
        {PART_KEYS.map((part) => (
          <optgroup key={part} label={PARTS[part]}>
            {line[part].slice(1, -1).map((_, before) => (
              <option key={before} value={`${part} ${before + 1}`}>
                {pointName(line, part, before + 1)}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      {point ? (
        <>
          <ScenarioFields>
            <PointFields key={key} line={line} point={point} />
          </ScenarioFields>
          <IfEditing>
            <IconButton icon={Trash2} label="Delete the point" onClick={() => editor.line.deleteSelected()} />
          </IfEditing>
        </>
      ) : (
        <p className="note">
          {canEdit
            ? 'Drag a square on the terrain or in the long section, or choose one to type its values.'
            : 'Choose a point to see its values.'}
        </p>
      )}
      <IfEditing>
        <div className={styles.actions}>
          {PART_KEYS.map((part) => (
            <Button
              key={part}
              look="quiet"
              icon={Plus}
              aria-label={`Add a ${part} point at the cursor`}
              title={`Add a ${part} point at the cursor`}
              onClick={() => editor.line.addPoint(part, cursorOn(editor.state, length))}
            >
              {PARTS[part]}
            </Button>
          ))}
        </div>
      </IfEditing>
    </div>
  );
}

function pointName({ plan }: Alignment, part: PointSelection['part'], index: number): string {
  const isHairpin = part === 'plan' && hairpinHolding(plan, index) !== undefined;
  return `${PARTS[part]} ${index}${isHairpin ? ', hairpin' : ''}`;
}

interface Field {
  spec: NumberSpec;
  value: number;
  edit(line: Alignment, standard: Standard, value: number): Alignment;
}

function PointFields({ line, point }: { line: Alignment; point: PointSelection }): ReactNode {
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

/** What can be done with the road on show: keep it or lock it, and once it is locked, refine it or let it go. */
export function TakeOver(): ReactNode {
  const editor = useEditor();
  const route = useEditorState(activeDesign);
  const road = useEditorState(freshRoad);
  const other = useEditorState(shownOther);
  if (!route) return null;

  if (route.design.alignment && !other) {
    return (
      <div className={styles.actions}>
        <Price currency={route.design.currency} />
        <IfEditing>
          {!route.existing && <Refine />}
          <Button icon={LockOpen} onClick={() => unlockAlignment(editor.doc, route.id)}>
            Unlock
          </Button>
        </IfEditing>
      </div>
    );
  }
  if (!road) return null;
  return (
    <div className={styles.actions}>
      {other && (
        <>
          <p className="note">
            <b>{other.label}</b> {formatPrice(worksCost(road), route.design.currency)}
          </p>
          <IfEditing>
            <Button icon={CopyPlus} onClick={() => editor.routes.keepAlternative(route, other)}>
              Keep as a route
            </Button>
          </IfEditing>
        </>
      )}
      {!route.design.alignment && (
        <IfEditing>
          <Button icon={Lock} onClick={() => editor.line.lock()}>
            Lock and edit
          </Button>
        </IfEditing>
      )}
    </div>
  );
}

function Price({ currency }: { currency: string }): ReactNode {
  const road = useEditorState(shownRoad);
  const priceBefore = useEditorState((state) => latestDraft(state)?.priceBefore);
  const departures = useEditorState((state) => activeDesign(state)?.departures);
  const isToday = useEditorState(showsToday);
  if (!road) return null;
  const change = Math.round(worksCost(road) - (priceBefore ?? worksCost(road)));
  return (
    <p
      className="note"
      role="status"
      aria-label="Price of the line"
      data-broken={!isToday && openFindings(road, departures).length > 0}
    >
      <b>{formatPrice(worksCost(road), currency)}</b>{' '}
      {change !== 0 && <span title="Since before the last change">{formatSigned(change)}</span>}
    </p>
  );
}

function Refine(): ReactNode {
  const { line } = useEditor();
  const { isRunning, progress = 0, cancel } = useStore(line.refinement);
  return (
    <>
      {isRunning && <progress aria-label="Refinement" value={progress} />}
      <Button icon={isRunning ? undefined : WandSparkles} onClick={isRunning ? cancel : () => line.refine()}>
        {isRunning ? 'Cancel' : 'Refine from here'}
      </Button>
    </>
  );
}

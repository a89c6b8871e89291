import { useEffect, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { stretchOn, USUAL_CORRIDOR_WIDTH } from '@/lib/editor/legs';
import { freshRoad } from '@/lib/editor/shown-line';
import type { Corridor } from '@/lib/land';
import { isStructure, legInWords, MAX_ROAD_LENGTH, type LegRules, type Road } from '@/lib/road';
import { changeLeg, RELEASED } from '@/lib/scenario/edits/leg-edits';
import { isSameValue } from '@/lib/scenario/keep-unchanged';
import type { NumberSpec } from '@/lib/scenario/number-spec';
import { APPROACH, CORRIDOR_WIDTH, LEG_STRUCTURE_LABELS, legSummary } from '@/lib/scenario/records/leg';
import type { DesignRoute } from '@/lib/scenario/scenario';
import { Button, CheckField, Disclosure, NumberField, SelectField, Working } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';

const STATION: Omit<NumberSpec, 'label'> = { unit: 'm', min: 0, max: MAX_ROAD_LENGTH };

/** What the road must be between each two waypoints, or on any stretch. */
export function LegFields({ route }: { route: DesignRoute }): ReactNode {
  const { legs } = useEditor();
  const { waypoints } = route;
  useEffect(() => () => legs.pick(undefined), [legs]);
  return (
    <>
      {waypoints.slice(0, -1).map(({ id, leg }, index) => (
        <Disclosure key={id} title={`Leg ${legInWords(index, waypoints.length)}`} note={legSummary(leg)}>
          <OneLeg route={route} index={index} />
        </Disclosure>
      ))}
      <IfEditing>
        <Disclosure title="A stretch of the road" onToggle={(isOpen) => legs.pick(isOpen ? {} : undefined)}>
          <StretchFields />
        </Disclosure>
      </IfEditing>
    </>
  );
}

function OneLeg({ route, index }: { route: DesignRoute; index: number }): ReactNode {
  const editor = useEditor();
  const { structure, approach, corridor, kept } = route.waypoints[index].leg ?? {};
  const change = (rules: LegRules): void => changeLeg(editor.doc, route, index, rules);
  const isAtEnd = index === 0 || index === route.waypoints.length - 2;
  return (
    <>
      <CheckField
        label="Keep its line as it is"
        checked={!!kept}
        onChange={(isKept) => (isKept ? editor.attempt(() => editor.legs.keepLeg(index)) : change(RELEASED))}
      />
      {!kept && (
        <>
          <SelectField
            label="Structures"
            options={LEG_STRUCTURE_LABELS}
            value={structure ?? 'any'}
            onChange={(chosen) => change({ structure: chosen === 'any' ? undefined : chosen })}
          />
          {isStructure(structure) && (
            <NumberField
              spec={APPROACH}
              value={approach}
              onChange={(metres) => change({ approach: metres })}
              empty={{
                label: isAtEnd ? '¼ of the leg' : 'none',
                onClear: () => change({ approach: undefined }),
              }}
            />
          )}
          <CorridorChoice
            index={index}
            corridor={corridor}
            onChange={(chosen) => change({ corridor: chosen })}
          />
        </>
      )}
    </>
  );
}

interface CorridorChoiceProps {
  index: number;
  corridor: Corridor | undefined;
  onChange(corridor: Corridor | undefined): void;
}

/** The leg gets a copy of the shape, so it stays when the line or the parcel goes. */
function CorridorChoice({ index, corridor, onChange }: CorridorChoiceProps): ReactNode {
  const editor = useEditor();
  const references = useEditorState((state) => state.scenario.references);
  const parcels = useEditorState((state) => state.scenario.parcels);
  const width = corridor?.width ?? USUAL_CORRIDOR_WIDTH;
  const shapes: { id: string; label: string; corridor: Corridor }[] = [
    ...(references ?? []).map(({ id, name, coordinates }) => ({
      id,
      label: `Along ${name}`,
      corridor: { geometry: { type: 'LineString' as const, coordinates }, width },
    })),
    ...(parcels ?? []).flatMap(({ id, name, geometry }) =>
      geometry ? { id, label: `Within ${name}`, corridor: { geometry } } : [],
    ),
  ];
  const present = shapes.find((shape) => isSameValue(shape.corridor.geometry, corridor?.geometry))?.id;
  const options: Record<string, string> = {
    none: 'Anywhere',
    ...(corridor && !present && { own: 'As it was set' }),
    road: 'Along the road as it lies',
    ...Object.fromEntries(shapes.map(({ id, label }) => [id, label])),
  };
  return (
    <>
      <SelectField
        label="Corridor"
        options={options}
        value={present ?? (corridor ? 'own' : 'none')}
        help="Reference lines and parcels are offered too."
        onChange={(chosen) =>
          editor.attempt(() =>
            chosen === 'road'
              ? editor.legs.holdLegNear(index)
              : onChange(shapes.find(({ id }) => id === chosen)?.corridor),
          )
        }
      />
      {corridor?.geometry.type === 'LineString' && (
        <NumberField
          spec={CORRIDOR_WIDTH}
          value={width}
          onChange={(next) => onChange({ ...corridor, width: next })}
        />
      )}
    </>
  );
}

function StretchFields(): ReactNode {
  const road = useEditorState(freshRoad);
  return road ? <StretchOf road={road} /> : <p className="muted">This needs a road.</p>;
}

function StretchOf({ road }: { road: Road }): ReactNode {
  const editor = useEditor();
  const { legs } = editor;
  const stretch = useEditorState((state) => state.stretch);
  const zoom = useEditorState((state) => state.zoom);
  const { isRunning, progress, cancel } = useStore(editor.line.refinement);
  const reach = stretchOn({ stretch, zoom }, road);
  const actions: Record<string, () => void> = {
    [LEG_STRUCTURE_LABELS.tunnel]: () => legs.ask({ structure: 'tunnel' }),
    [LEG_STRUCTURE_LABELS.bridge]: () => legs.ask({ structure: 'bridge' }),
    [LEG_STRUCTURE_LABELS.none]: () => legs.ask({ structure: 'none' }),
    'Stay near': () => legs.holdNear(),
    'Keep as it is': () => legs.keep(),
    'Refine only this': () => legs.refine(),
  };
  return (
    <>
      {(['from', 'to'] as const).map((end) => (
        <NumberField
          key={end}
          spec={{ ...STATION, label: end === 'from' ? 'From station' : 'To station' }}
          value={reach[end]}
          decimals={0}
          onChange={(s) => legs.pick({ ...stretch, [end]: s })}
        />
      ))}
      <p className="note">
        Until you type them, they follow the zoom of the long section. Via points will mark both ends.
      </p>
      {isRunning ? (
        <Working label="Refining" share={progress} onCancel={cancel} />
      ) : (
        <div className="row">
          {Object.entries(actions).map(([label, action]) => (
            <Button key={label} usesFields onClick={() => editor.attempt(action)}>
              {label}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}

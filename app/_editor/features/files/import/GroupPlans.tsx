import { useState, type ReactNode } from 'react';
import type { FeatureSource, Found } from '@/lib/background/feature-jobs';
import type { Editor } from '@/lib/editor/editor';
import { startingPlan, type GroupChoice } from '@/lib/formats/features/targets';
import { listInWords } from '@/lib/input-error';
import { addImported, type Additions } from '@/lib/scenario/edits/import-edits';
import type { NumberSpec } from '@/lib/scenario/number-spec';
import { footprintsIn } from '@/lib/scenario/records/building-set';
import { Button, Fault, NumberField, SelectField, showNotice, useJob } from '../../../../_ui';
import { jobs } from '../../../../_workers/jobs';
import { useEditor } from '../../../context';
import { counted, GroupPlan } from './GroupPlan';
import styles from './import.module.css';

const TOLERANCE: NumberSpec = {
  label: 'Simplify shapes within',
  unit: 'm',
  min: 0,
  max: 1000,
  help: 'At 0, every vertex is kept.',
};

interface GroupPlansProps {
  source: FeatureSource;
  found: Found;
  /** False while `source` is being read, and `found` is still that of the choices before. */
  isCurrent: boolean;
  /** Names what has no name of its own. */
  title: string;
  onDone(): void;
}

export function GroupPlans({ source, found, isCurrent, title, onDone }: GroupPlansProps): ReactNode {
  const editor = useEditor();
  const [groupedBy, setGroupedBy] = useState<string>();
  const [chosen, setChosen] = useState<Record<string, GroupChoice | undefined>>({});
  const [tolerance, setTolerance] = useState(0);
  const { start, isRunning, fault } = useJob();
  const planned = ({ groupings }: Found): Found['groupings'][number] & { plans: GroupChoice[] } => {
    const grouping = groupings.find((each) => each.attribute === groupedBy) ?? groupings[0];
    return { ...grouping, plans: grouping.groups.map(({ key, kind }) => chosen[key] ?? startingPlan(kind)) };
  };
  const { groupings } = found;
  const { attribute, groups, plans } = planned(found);

  async function add(signal: AbortSignal): Promise<void> {
    const latest = isCurrent ? found : (await jobs.files.inspectFeatures({ kept: source }, { signal })).found;
    // The dialog is about to ask what the new choices leave open.
    if (!latest) return;
    const { attribute, plans } = planned(latest);
    const additions = await jobs.files.makeAdditions(
      { kept: source, attribute, plans, title, tolerance },
      { signal },
    );
    addAndShow(editor, additions);
    onDone();
  }
  const leaveAllOut = (): void =>
    setChosen(Object.fromEntries(groups.map(({ key }, at) => [key, { ...plans[at], target: undefined }])));

  return (
    <>
      {groupings.length > 1 && (
        <SelectField<string>
          label="Group by"
          options={Object.fromEntries(groupings.map((each, at) => [at, each.attribute || 'Kind of shape']))}
          value={String(groupings.findIndex((each) => each.attribute === attribute))}
          onChange={(at) => setGroupedBy(groupings[Number(at)].attribute)}
        />
      )}
      <ul className={styles.groups}>
        {groups.map((group, at) => (
          <GroupPlan
            key={group.key}
            group={group}
            attribute={attribute}
            plan={plans[at]}
            onChange={(plan) => setChosen({ ...chosen, [group.key]: plan })}
          />
        ))}
      </ul>
      {groups.some(({ kind }) => kind !== 'point') && (
        <NumberField spec={TOLERANCE} value={tolerance} onChange={setTolerance} />
      )}
      <Fault>{fault}</Fault>
      <footer className="answers">
        {groups.length > 2 && <Button onClick={leaveAllOut}>Leave all out</Button>}
        <Button
          look="primary"
          usesFields
          disabled={isRunning || plans.every(({ target }) => !target)}
          onClick={() => start(add)}
        >
          {isRunning ? 'Adding…' : 'Add to the scenario'}
        </Button>
      </footer>
    </>
  );
}

function addAndShow(editor: Editor, additions: Additions): void {
  const [routeId] = addImported(editor.doc, additions);
  const { routes, zones, references, sites = [], geology = [], parcels = [] } = additions;
  const buildings = (additions.buildings ?? []).flatMap(footprintsIn);
  if (routeId) editor.routes.open(routeId);
  else if (geology.length + parcels.length > 0) editor.panels.show('ground');
  else editor.panels.show(sites.length + buildings.length > 0 ? 'sites' : 'land');
  const added = Object.entries({
    route: routes,
    site: sites,
    zone: zones,
    'reference line': references.filter(({ existing }) => !existing),
    'existing road': references.filter(({ existing }) => existing),
    building: buildings,
    'geology area': geology,
    parcel: parcels,
  })
    .filter(([, items]) => items.length > 0)
    .map(([noun, items]) => counted(items.length, noun));
  showNotice('brief', `Added ${listInWords(added)}.`);
}

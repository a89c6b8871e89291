import { Castle, Dices, Eraser, RefreshCw } from 'lucide-react';
import { use, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { settlementOf } from '@/lib/editor/towns';
import { distance } from '@/lib/geometry/point';
import { changeRecord } from '@/lib/scenario/edits/record-edits';
import type { ScenarioSite } from '@/lib/scenario/scenario';
import { townPlanOf } from '@/lib/scenario/town-plans';
import { freshSeed } from '@/lib/towns/chance';
import type { TraitValues } from '@/lib/towns/character/trait-graph';
import { TRAITS } from '@/lib/towns/character/traits';
import { peopleHousedIn } from '@/lib/towns/lots/zoning';
import { Button, IconButton } from '../../../_ui/Button';
import { Disclosure } from '../../../_ui/Disclosure';
import { formatNumber } from '../../../_ui/format';
import { ReadOnly } from '../../../_ui/read-only';
import type { Units } from '../../../_ui/units';
import { useUnits } from '../../../_ui/use-units';
import { Working } from '../../../_ui/Working';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import panels from '../../parts/panels.module.css';
import { TraitField } from './TraitField';

const GROUPS = [...new Set(TRAITS.traits.map(({ group }) => group))];
/** Metres. A pin may stand anywhere on its market place. */
const MOVED = 30;

export function TownCard({ site }: { site: ScenarioSite }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const job = useStore(editor.towns.job);
  const inProgress = useEditorState((state) => state.townInProgress);
  const isReadOnly = use(ReadOnly);
  const isBuilding = inProgress?.siteId === site.id;
  const isWaiting = job.isRunning && !isBuilding;
  const buildAnother = (): void => editor.towns.build(site, { seed: freshSeed(Math.random) });
  const progress = isBuilding && <Working label="Building" share={job.progress ?? 0} onCancel={job.cancel} />;

  if (!site.settlement) {
    return (
      <IfEditing>
        {progress || (
          <div className={panels.row}>
            <Button icon={Castle} disabled={isWaiting} onClick={buildAnother}>
              Build streets and houses
            </Button>
          </div>
        )}
      </IfEditing>
    );
  }

  const { character = {} } = site.settlement;
  const { overrides } = settlementOf(site, inProgress);
  return (
    <ReadOnly value={isReadOnly || isWaiting}>
      <p className={panels.muted}>{summaryOf(site, units)}</p>
      <IfEditing>
        {progress || (
          <div className={panels.row}>
            <Button
              icon={RefreshCw}
              title="With the same seed, where the pin stands, and round today’s roads and zones"
              disabled={isWaiting}
              onClick={() => editor.towns.build(site)}
            >
              Build again
            </Button>
            <IconButton
              icon={Dices}
              label="Build from another seed"
              disabled={isWaiting}
              onClick={buildAnother}
            />
            <IconButton
              icon={Eraser}
              label="Clear its streets and houses"
              onClick={() => changeRecord(editor.doc, 'sites', site.id, { settlement: undefined })}
            />
          </div>
        )}
      </IfEditing>
      {GROUPS.map((group) => (
        <Disclosure key={group} title={group} note={noteOn(group, character)}>
          {TRAITS.traits
            .filter((trait) => trait.group === group)
            .map((trait) => (
              <TraitField
                key={trait.key}
                trait={trait}
                value={character[trait.key]}
                override={overrides?.[trait.key]}
                onChange={(value) => editor.towns.override(site, trait.key, value)}
              />
            ))}
        </Disclosure>
      ))}
    </ReadOnly>
  );
}

function summaryOf(site: ScenarioSite, units: Units): string {
  const plan = townPlanOf(site);
  if (!plan) return 'Its plan is missing, damaged, or from a newer Trasa. Build it again to replace that.';
  const { population = 0, settlement } = site;
  const length = plan.streets.reduce((sum, { from, to }) => sum + distance(from, to), 0);
  const homes = peopleHousedIn(plan.buildings);
  const moved = distance(site, settlement?.builtAt ?? site);
  return [
    `${formatNumber(population)} people, ${formatNumber(plan.buildings.length)} buildings, ${units.length(length)} of streets.`,
    homes < population && `There is only room to house ${formatNumber(homes)} of them.`,
    moved > MOVED &&
      `The pin has moved ${units.length(moved)}. The houses stay until the town is built again.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The group's choices, or else the greatest of its amounts. */
function noteOn(group: string, character: TraitValues): string {
  const traits = TRAITS.traits.filter((trait) => trait.group === group);
  const choices = traits.flatMap(({ key, options }) => options?.[character[key] ?? ''] ?? []);
  const [greatest] = traits.toSorted((a, b) => Number(character[b.key]) - Number(character[a.key]));
  return (choices.length > 0 ? choices.slice(0, 3).join(', ') : greatest.label).toLowerCase();
}

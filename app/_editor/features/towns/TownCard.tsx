import { Castle, Dices, Eraser, RefreshCw } from 'lucide-react';
import { use, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { settlementOf } from '@/lib/editor/towns';
import { distance } from '@/lib/geometry/point';
import { listInWords } from '@/lib/input-error';
import { changeRecord } from '@/lib/scenario/edits/record-edits';
import type { ScenarioSite } from '@/lib/scenario/scenario';
import { townPlanOf } from '@/lib/scenario/town-plans';
import {
  allows,
  freshSeed,
  peopleHousedIn,
  TRAITS,
  type Trait,
  type TraitValue,
  type TraitValues,
} from '@/lib/towns';
import {
  Button,
  Disclosure,
  formatNumber,
  IconButton,
  NumberField,
  ReadOnly,
  SelectField,
  useUnits,
  Working,
  type Units,
} from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';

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
          <div className="row">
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
      <p className="muted">{summaryOf(site, units)}</p>
      <IfEditing>
        {progress || (
          <div className="row">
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

interface TraitFieldProps {
  trait: Trait;
  /** As the town was built. */
  value?: TraitValue;
  override?: TraitValue;
  /** Undefined hands the value back to its rule. */
  onChange(override?: TraitValue): void;
}

function TraitField({ trait, value, override, onChange }: TraitFieldProps): ReactNode {
  const isSet = allows(trait, override);
  const help = isSet
    ? `Set by hand. ${trait.options ? 'Choose Auto' : 'Empty it'} to derive it again.`
    : originOf(trait);
  if (trait.options) {
    const derived = !isSet && allows(trait, value) ? `${trait.options[value]} (auto)` : 'Auto';
    return (
      <SelectField
        label={trait.label}
        options={{ '': derived, ...trait.options } as Record<string, string>}
        value={isSet ? String(override) : ''}
        help={help}
        onChange={(option) => onChange(option || undefined)}
      />
    );
  }
  return (
    <NumberField
      spec={{ ...trait, whole: true, help }}
      value={isSet ? Number(override) : typeof value === 'number' ? value : undefined}
      onChange={onChange}
      empty={{ label: 'auto', onClear: () => onChange(undefined) }}
    />
  );
}

function originOf({ needs }: Trait): string | undefined {
  const labels = TRAITS.traits
    .filter(({ key }) => needs.includes(key))
    .map(({ label }) => label.toLowerCase());
  return labels.length > 0 ? `From ${listInWords(labels)}.` : undefined;
}

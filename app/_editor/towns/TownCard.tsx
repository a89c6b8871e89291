import { Castle, Dices, Eraser, RefreshCw } from 'lucide-react';
import { use, type ReactNode } from 'react';
import { distance } from '@/lib/geometry/point';
import { freshSeed } from '@/lib/towns/chance';
import type { TraitValue, TraitValues } from '@/lib/towns/character/trait-graph';
import { TRAITS } from '@/lib/towns/character/traits';
import { peopleHousedIn } from '@/lib/towns/lots/zoning';
import { changeSite } from '@/lib/scenario/edits/site-edits';
import type { Settlement } from '@/lib/scenario/records/settlement';
import type { ScenarioSite } from '@/lib/scenario/scenario';
import { townPlanOf } from '@/lib/scenario/town-plans';
import { Button, IconButton } from '../../_ui/Button';
import { Disclosure } from '../../_ui/Disclosure';
import { formatNumber } from '../../_ui/format';
import { ReadOnly } from '../../_ui/read-only';
import type { Units } from '../../_ui/units';
import { useUnits } from '../../_ui/use-units';
import { useEditor } from '../context';
import { IfEditing } from '../editing';
import panels from '../panels/panels.module.css';
import { buildTownAt } from './town-actions';
import { useTownJob } from './town-jobs';
import { TownProgress } from './TownProgress';
import { TraitField } from './TraitField';

const GROUPS = [...new Set(TRAITS.traits.map(({ group }) => group))];
/** Metres. A pin may stand anywhere on its market place. */
const MOVED = 30;

export function TownCard({ site }: { site: ScenarioSite }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const job = useTownJob();
  const isReadOnly = use(ReadOnly);
  const order = job?.order?.siteId === site.id ? job.order : undefined;
  const isWaiting = job !== undefined && !order;
  // A change that is made while the town is being built adds to the one before it.
  const settlement = order?.settlement ?? orderFor(site);
  const build = (change: Partial<Settlement>): void =>
    buildTownAt(editor, site, { ...settlement, ...change });
  const buildAnother = (): void => build({ seed: freshSeed(Math.random) });
  const progress = job && order && <TownProgress job={job} />;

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
  function override(key: string, value?: TraitValue): void {
    const others = Object.entries(settlement.overrides ?? {}).filter(([other]) => other !== key);
    build({ overrides: Object.fromEntries(value === undefined ? others : [...others, [key, value]]) });
  }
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
              onClick={() => build({})}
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
              onClick={() => changeSite(editor.doc, site.id, { settlement: undefined })}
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
                override={settlement.overrides?.[trait.key]}
                onChange={(value) => override(trait.key, value)}
              />
            ))}
        </Disclosure>
      ))}
    </ReadOnly>
  );
}

/** A population that the generator did not give was typed or imported, and stands. */
function orderFor({ settlement, population }: ScenarioSite): Settlement {
  const { seed = 0, overrides, character } = settlement ?? {};
  const isOwn = population !== undefined && population !== character?.population;
  return { seed, overrides: isOwn ? { ...overrides, population } : overrides };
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

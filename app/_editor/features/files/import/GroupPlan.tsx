import type { ReactNode } from 'react';
import type { FeatureKind } from '@/lib/formats/features/feature';
import { TARGETS, type GroupChoice, type Target, type TargetId } from '@/lib/formats/features/targets';
import { IMPORT_LIMITS } from '@/lib/scenario/edits/import-edits';
import type { NumberSpec } from '@/lib/scenario/number-spec';
import { SITE_KIND_LABELS } from '@/lib/scenario/records/site';
import { ZONE_PRICE, ZONE_RULE_HELP, ZONE_RULE_LABELS, ZONE_WIDTH } from '@/lib/scenario/records/zone';
import type { GroupSummary } from '@/lib/background/feature-jobs';
import { formatNumber, NumberField, SelectField } from '../../../../_ui';
import { LayerFields } from '../../../parts/LayerFields';
import { ParcelFields } from '../../ground/ParcelList';

const DIAMETER: NumberSpec = { ...ZONE_WIDTH, label: 'Diameter', min: 1 };
const WAYPOINT_COUNT: NumberSpec = {
  label: 'Waypoints to a line',
  min: 2,
  max: IMPORT_LIMITS.waypoints,
  whole: true,
  help: 'Its ends, and its widest bends.',
};

interface SettingsProps {
  kind: FeatureKind;
  plan: GroupChoice;
  change(values: Partial<GroupChoice>): void;
}

const SETTINGS: Partial<Record<TargetId, (props: SettingsProps) => ReactNode>> = {
  waypoints: WaypointSettings,
  sites: SiteSettings,
  zones: ZoneSettings,
  geology: ({ plan, change }) => (
    <LayerFields values={plan} onLayers={(layers) => change({ layers })} onTopsoil={change} />
  ),
  parcels: ({ plan: { landPrice, forest }, change }) => (
    <ParcelFields
      values={{ price: landPrice, forest }}
      onChange={(values) => change('price' in values ? { landPrice: values.price } : values)}
    />
  ),
  buildings: () => <p className="note">A route goes round them, or pays for their demolition.</p>,
};

interface GroupPlanProps {
  group: GroupSummary;
  /** What the groups were parted by. Empty where it is their kind alone. */
  attribute: string;
  plan: GroupChoice;
  onChange(plan: GroupChoice): void;
}

/** One group of features, and what it is to become. */
export function GroupPlan({ group, attribute, plan, onChange }: GroupPlanProps): ReactNode {
  const { kind, value, count, vertices, names } = group;
  const change = (values: Partial<GroupChoice>): void => onChange({ ...plan, ...values });
  const title = (attribute && `${value || `No ${attribute}`}: `) + counted(count, kind);
  const targets = Object.entries<Target>(TARGETS).filter(([, { kinds }]) => kinds.includes(kind));
  const Settings = plan.target && SETTINGS[plan.target];
  return (
    <li aria-label={title}>
      <div>
        <h3>{title}</h3>
        {names.length > 0 && (
          <p className="note">{names.slice(0, 3).join(', ') + (names.length > 3 ? ', …' : '')}</p>
        )}
        {kind !== 'point' && <p className="note">{formatNumber(vertices)} vertices</p>}
      </div>
      <div>
        <SelectField<string>
          label="Import as"
          options={{ ...Object.fromEntries(targets.map(([id, { label }]) => [id, label])), '': 'Leave out' }}
          value={plan.target ?? ''}
          onChange={(id) => change({ target: id ? (id as TargetId) : undefined })}
        />
        {Settings && <Settings kind={kind} plan={plan} change={change} />}
      </div>
    </li>
  );
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

function WaypointSettings({ kind, plan, change }: SettingsProps): ReactNode {
  if (kind === 'point') return <p className="note">One new route, through them in the file&rsquo;s order.</p>;
  return (
    <NumberField
      spec={WAYPOINT_COUNT}
      value={plan.waypointCount}
      onChange={(waypointCount) => change({ waypointCount })}
    />
  );
}

function SiteSettings({ plan, change }: SettingsProps): ReactNode {
  return (
    <SelectField
      label="Kind"
      options={SITE_KIND_LABELS}
      value={plan.siteKind}
      help={plan.siteKind === 'town' ? 'An attribute named “population” or “pop” is kept.' : undefined}
      onChange={(siteKind) => change({ siteKind })}
    />
  );
}

function ZoneSettings({ kind, plan, change }: SettingsProps): ReactNode {
  return (
    <>
      <SelectField
        label="Rule"
        options={ZONE_RULE_LABELS}
        value={plan.rule}
        help={ZONE_RULE_HELP[plan.rule]}
        onChange={(rule) => change({ rule })}
      />
      {plan.rule === 'cost' && (
        <NumberField spec={ZONE_PRICE} value={plan.price} onChange={(price) => change({ price })} />
      )}
      {kind !== 'area' && (
        <NumberField
          spec={kind === 'line' ? ZONE_WIDTH : DIAMETER}
          value={plan.width}
          onChange={(width) => change({ width })}
        />
      )}
    </>
  );
}

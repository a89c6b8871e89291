import type { ReactNode } from 'react';
import { DEFAULT_PRICES } from '@/lib/cost';
import { completeStandard, hairpinRadiusOf, limitsAt, PRESETS, type WrittenStandard } from '@/lib/road';
import { applyPreset, changeDesign, type DesignChange } from '@/lib/scenario/edits/route-edits';
import {
  ALTERNATIVES,
  EFFORT_LABELS,
  nearestPreset,
  presetLabel,
  type PresetPart,
} from '@/lib/scenario/records/design-settings';
import { keysOf } from '@/lib/scenario/number-spec';
import {
  currencySchema,
  DEFAULT_CURRENCY,
  MAX_CURRENCY_LENGTH,
  PRICE_NUMBERS,
} from '@/lib/scenario/records/prices';
import { HAIRPIN_NUMBERS, SPEED_LIMIT_NUMBERS, STANDARD_NUMBERS } from '@/lib/scenario/records/standard';
import type { Ruled } from '@/lib/scenario/scenario';
import { validate } from '@/lib/scenario/validate';
import {
  CheckField,
  Disclosure,
  NumberField,
  NumberFields,
  SelectField,
  showNotice,
  TextField,
  useUnits,
} from '../../../_ui';
import { useEditor } from '../../context';
import { PeopleRulesFields } from './PeopleRulesFields';

const EDITED = 'edited';
const REPLACED: Record<PresetPart, string> = {
  standard: 'edited rules',
  prices: 'edited prices and currency',
};
/** A price with no usual value may be left out. */
const OFF = Object.fromEntries(
  keysOf(PRICE_NUMBERS).flatMap((key) => (key in DEFAULT_PRICES ? [] : [[key, 'Off']])),
);

type Designed = Extract<Ruled, { design: object }>;

export function DesignRules({ route }: { route: Designed }): ReactNode {
  const { doc } = useEditor();
  const units = useUnits();
  const { design } = route;
  const { designSpeed, maxGrade, width } = completeStandard(design.standard);
  const change = (values: DesignChange): void => changeDesign(doc, route.id, values);
  const changePrices = (prices: DesignChange['prices']): void => change({ prices });
  return (
    <>
      <PresetChoice
        route={route}
        part="standard"
        label="Standard"
        help={`${units.amount(designSpeed, 'km/h')}, grades up to ${maxGrade} %, ${units.cell(width)} wide.`}
      />
      <PresetChoice
        route={route}
        part="prices"
        label="Price list"
        help={`Each list is in ${DEFAULT_CURRENCY}. Check these starting values against your own.`}
      />
      <div>
        <StandardRules standard={design.standard} onChange={(standard) => change({ standard })} />
        <Disclosure title="Prices">
          <TextField
            label="Currency"
            help="A label only: changing it converts nothing."
            maxLength={MAX_CURRENCY_LENGTH}
            value={design.currency}
            onChange={(text) => change({ currency: validate(currencySchema, text) })}
          />
          <NumberFields
            specs={PRICE_NUMBERS}
            values={design.prices}
            whenEmpty={OFF}
            onChange={changePrices}
          />
        </Disclosure>
        <PeopleRulesFields method="design" rules={design.prices} onChange={changePrices} />
      </div>
    </>
  );
}

export function DesignSearch({ route }: { route: Designed }): ReactNode {
  const { doc } = useEditor();
  const { design } = route;
  const change = (values: DesignChange): void => changeDesign(doc, route.id, values);
  return (
    <>
      {design.alignment ? (
        <p className="muted">
          The line is locked. A change prices and checks it again, and does not move it.
        </p>
      ) : (
        <>
          <SelectField
            label="Effort"
            options={EFFORT_LABELS}
            value={design.effort}
            help="More takes longer, and may find a cheaper road."
            onChange={(effort) => change({ effort })}
          />
          {'waypoints' in route && (
            <NumberField
              spec={ALTERNATIVES}
              value={design.alternatives}
              onChange={(alternatives) => change({ alternatives })}
            />
          )}
        </>
      )}
    </>
  );
}

interface PresetChoiceProps {
  route: Designed;
  part: PresetPart;
  label: string;
  help: string;
}

function PresetChoice({ route, part, ...field }: PresetChoiceProps): ReactNode {
  const { doc } = useEditor();
  const match = nearestPreset(route.design, part);
  const options = Object.fromEntries(PRESETS.map(({ id, label }) => [id, label]));

  function choose(chosenId: string): void {
    const chosen = PRESETS.find(({ id }) => id === chosenId);
    if (!chosen) return;
    applyPreset(doc, route.id, chosen, part);
    if (match.isEdited) showNotice('brief', `That replaced the ${REPLACED[part]}. Undo brings them back.`);
  }

  return (
    <SelectField
      {...field}
      options={match.isEdited ? { [EDITED]: presetLabel(match), ...options } : options}
      value={match.isEdited ? EDITED : match.preset.id}
      onChange={choose}
    />
  );
}

interface StandardRulesProps {
  standard: WrittenStandard;
  onChange(change: Partial<WrittenStandard>): void;
}

function StandardRules({ standard, onChange }: StandardRulesProps): ReactNode {
  const units = useUnits();
  const numbers = { specs: STANDARD_NUMBERS, values: standard, onChange };
  const derived = limitsAt(standard.designSpeed);
  return (
    <>
      <Disclosure title="Speed, curves and grades">
        <NumberFields {...numbers} keys={['designSpeed']} />
        {keysOf(SPEED_LIMIT_NUMBERS).map((key) => {
          const spec = SPEED_LIMIT_NUMBERS[key];
          const bySpeed = units.settingText(derived[key], spec.unit);
          const source =
            standard[key] === undefined ? 'From the design speed.' : `The speed gives ${bySpeed}.`;
          return (
            <NumberField
              key={key}
              spec={{ ...spec, help: `${spec.help} ${source}` }}
              value={standard[key]}
              onChange={(value) => onChange({ [key]: value })}
              empty={{ label: bySpeed, onClear: () => onChange({ [key]: undefined }) }}
            />
          );
        })}
        <NumberFields
          specs={HAIRPIN_NUMBERS}
          keys={standard.maxHairpinGrade === undefined ? ['maxHairpinGrade'] : keysOf(HAIRPIN_NUMBERS)}
          values={standard}
          whenEmpty={{
            maxHairpinGrade: 'none',
            hairpinRadius: hairpinRadiusOf(completeStandard(standard)),
          }}
          onChange={onChange}
        />
        <CheckField
          label="Clothoids into curves"
          checked={standard.spirals}
          onChange={(spirals) => onChange({ spirals })}
        />
      </Disclosure>
      <Disclosure title="Earthworks and structures">
        <NumberFields
          {...numbers}
          keys={['width', 'cutSlope', 'fillSlope', 'maxCut', 'maxFill', 'minCover', 'maxTunnelGrade']}
        />
      </Disclosure>
    </>
  );
}

import type { ReactNode } from 'react';
import { DEFAULT_PRICES } from '@/lib/cost';
import { completeStandard, PRESETS } from '@/lib/road';
import { applyPreset, changeDesign, type DesignChange } from '@/lib/scenario/edits/design-edits';
import { nearestPreset } from '@/lib/scenario/nearest-preset';
import { keysOf } from '@/lib/scenario/number-spec';
import { ALTERNATIVES, EFFORT_LABELS } from '@/lib/scenario/records/design-settings';
import { currencySchema, MAX_CURRENCY_LENGTH, PRICE_NUMBERS } from '@/lib/scenario/records/prices';
import type { Ruled } from '@/lib/scenario/scenario';
import { validate } from '@/lib/scenario/validate';
import { SelectField } from '../../../_ui/choices';
import { Disclosure } from '../../../_ui/Disclosure';
import { NumberField } from '../../../_ui/NumberField';
import { TextField } from '../../../_ui/TextField';
import { useUnits } from '../../../_ui/use-units';
import { useEditor } from '../../context';
import styles from '../../parts/panels.module.css';
import { PeopleRulesFields } from './PeopleRulesFields';
import { StandardRules } from './StandardRules';

type Designed = Extract<Ruled, { design: object }>;

export function DesignRules({ route }: { route: Designed }): ReactNode {
  const { doc } = useEditor();
  const { design } = route;
  const change = (values: DesignChange): void => changeDesign(doc, route.id, values);
  return (
    <>
      <PresetChoice route={route} />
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
          {keysOf(PRICE_NUMBERS).map((key) => {
            const set = (value?: number): void => change({ prices: { [key]: value } });
            const empty = key in DEFAULT_PRICES ? undefined : { label: 'Off', onClear: set };
            return (
              <NumberField
                key={key}
                spec={PRICE_NUMBERS[key]}
                value={design.prices[key]}
                onChange={set}
                empty={empty}
              />
            );
          })}
        </Disclosure>
        <PeopleRulesFields method="design" rules={design.prices} onChange={(prices) => change({ prices })} />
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
        <p className={styles.muted}>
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

const EDITED = 'edited';

function PresetChoice({ route }: { route: Designed }): ReactNode {
  const { doc } = useEditor();
  const units = useUnits();
  const { designSpeed, maxGrade, width } = completeStandard(route.design.standard);
  const { preset, isEdited } = nearestPreset(route.design);
  const options = Object.fromEntries(PRESETS.map(({ id, label }) => [id, label]));
  return (
    <SelectField
      label="Preset"
      options={isEdited ? { [EDITED]: `${preset.label}, edited`, ...options } : options}
      value={isEdited ? EDITED : preset.id}
      help={`${units.amount(designSpeed, 'km/h')}, grades up to ${maxGrade} %, ${units.cell(width)} wide. Check these starting values against your own.`}
      onChange={(chosenId) => {
        const chosen = PRESETS.find(({ id }) => id === chosenId);
        if (chosen) applyPreset(doc, route.id, chosen);
      }}
    />
  );
}

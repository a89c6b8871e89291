import type { ReactNode } from 'react';
import { DEFAULT_PRICES } from '@/lib/cost';
import { PRESETS } from '@/lib/road';
import { applyPriceList, changeDesign, type DesignChange } from '@/lib/scenario/edits/route-edits';
import { ALTERNATIVES, EFFORT_LABELS, nearestPriceList } from '@/lib/scenario/records/design-settings';
import { keysOf } from '@/lib/scenario/number-spec';
import {
  currencySchema,
  DEFAULT_CURRENCY,
  MAX_CURRENCY_LENGTH,
  PRICE_NUMBERS,
} from '@/lib/scenario/records/prices';
import type { Ruled } from '@/lib/scenario/scenario';
import { validate } from '@/lib/scenario/validate';
import { Disclosure, NumberField, NumberFields, SelectField, showNotice, TextField } from '../../../_ui';
import { useEditor } from '../../context';
import { PeopleRulesFields } from './PeopleRulesFields';
import { SavedStandards } from './SavedStandards';
import { StandardChoice } from './StandardChoice';
import { StandardFields } from './StandardFields';

const EDITED = 'edited';
/** A price with no usual value may be left out. */
const OFF = Object.fromEntries(
  keysOf(PRICE_NUMBERS).flatMap((key) => (key in DEFAULT_PRICES ? [] : [[key, 'Off']])),
);

type Designed = Extract<Ruled, { design: object }>;

export function DesignRules({ route }: { route: Designed }): ReactNode {
  const { doc } = useEditor();
  const { design } = route;
  const change = (values: DesignChange): void => changeDesign(doc, route.id, values);
  const changePrices = (prices: DesignChange['prices']): void => change({ prices });
  return (
    <>
      <StandardChoice id={route.id} standard={design.standard} isLocked={!!design.alignment} />
      <PriceListChoice route={route} />
      <div>
        <StandardFields standard={design.standard} onChange={(standard) => change({ standard })} />
        <SavedStandards standard={design.standard} />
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

function PriceListChoice({ route }: { route: Designed }): ReactNode {
  const { doc } = useEditor();
  const { preset, isEdited } = nearestPriceList(route.design);
  const options = Object.fromEntries(PRESETS.map(({ id, label }) => [id, label]));

  function choose(chosenId: string): void {
    const chosen = PRESETS.find(({ id }) => id === chosenId);
    if (!chosen) return;
    applyPriceList(doc, route.id, chosen);
    if (isEdited) showNotice('brief', 'That replaced the edited prices and currency. Undo brings them back.');
  }

  return (
    <SelectField
      label="Price list"
      help={`Each list is in ${DEFAULT_CURRENCY}. Check these starting values against your own.`}
      options={isEdited ? { [EDITED]: `${preset.label}, edited`, ...options } : options}
      value={isEdited ? EDITED : preset.id}
      onChange={choose}
    />
  );
}

import type { ReactNode } from 'react';
import { changeRecord } from '@/lib/scenario/edits/record-edits';
import { changeDesign, type DesignChange } from '@/lib/scenario/edits/route-edits';
import { ALTERNATIVES, EFFORT_LABELS, OBJECTIVE_LABELS } from '@/lib/scenario/records/design-settings';
import type { Designed } from '@/lib/scenario/scenario';
import { CheckField, NumberField, SelectField } from '../../../_ui';
import { useEditor } from '../../context';
import { PeopleRulesFields } from './PeopleRulesFields';
import { PriceFields, PriceListChoice } from './PriceFields';
import { SavedStandards } from './SavedStandards';
import { StandardChoice } from './StandardChoice';
import { StandardFields } from './StandardFields';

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
        <PriceFields route={route} />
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
        <>
          <p className="muted">
            The line is locked. A change prices and checks it again, and does not move it.
          </p>
          <CheckField
            label="It is today’s road"
            checked={'existing' in route && route.existing === true}
            onChange={(isToday) => changeRecord(doc, 'routes', route.id, { existing: isToday || undefined })}
          />
        </>
      ) : (
        <>
          {'waypoints' in route && (
            <SelectField
              label="Minimise"
              options={OBJECTIVE_LABELS}
              value={design.objective ?? 'works'}
              help="All but the works need a traffic figure."
              onChange={(objective) => change({ objective: objective === 'works' ? undefined : objective })}
            />
          )}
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

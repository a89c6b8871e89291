import type { ReactNode } from 'react';
import { setMethod } from '@/lib/scenario/edits/route-edits';
import { METHOD_HELP, METHOD_LABELS, methodOf } from '@/lib/scenario/records/route';
import type { Ruled } from '@/lib/scenario/scenario';
import { SelectField } from '../../../_ui/choices';
import { useEditor } from '../../context';
import { DesignRules, DesignSearch } from './DesignRules';
import { TraceRules } from './TraceRules';

/** Of a route or a network. */
export function RuleFields({ route }: { route: Ruled }): ReactNode {
  return route.design ? <DesignRules route={route} /> : <TraceRules route={route} />;
}

/** Of a route or a network. */
export function SearchFields({ route }: { route: Ruled }): ReactNode {
  const { doc } = useEditor();
  const method = methodOf(route);
  return (
    <>
      <SelectField
        label="Method"
        options={METHOD_LABELS}
        value={method}
        help={METHOD_HELP[method]}
        onChange={(chosen) => setMethod(doc, route.id, chosen)}
      />
      {route.design && <DesignSearch route={route} />}
    </>
  );
}

import type { ReactNode } from 'react';
import { setMethod } from '@/lib/scenario/edits/route-edits';
import { METHOD_HELP, METHOD_LABELS, methodOf } from '@/lib/scenario/records/route';
import type { Route, Ruled } from '@/lib/scenario/scenario';
import { SelectField } from '../../_ui/choices';
import { useEditor } from '../context';
import { DesignRules, DesignSearch } from './DesignRules';
import { Section } from './Section';
import { TraceRules } from './TraceRules';

/** What the road must be like: one choice, with every rule and price folded away behind it. */
export function Rules({ route }: { route: Route }): ReactNode {
  return (
    <Section title={route.design ? 'Standard' : 'Rules'}>
      <RuleFields route={route} />
    </Section>
  );
}

export function Search({ route }: { route: Route }): ReactNode {
  return (
    <Section title="Search">
      <SearchFields route={route} />
    </Section>
  );
}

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

import type { ReactNode } from 'react';
import { USUAL_DEMOLITION, type PeopleRules } from '@/lib/land';
import { PEOPLE_NUMBERS } from '@/lib/scenario/records/people';
import type { Method } from '@/lib/scenario/records/route';
import { Disclosure, NumberField } from '../../../_ui';
import { useLand } from '../../parts/hooks';

const DEMOLITION_HELP: Record<Method, string> = {
  design: 'The price of each building that the road takes.',
  trace: 'The cost of each building in the way, on the scale of the length weight.',
};

interface PeopleRulesProps {
  method: Method;
  rules: PeopleRules;
  onChange(change: PeopleRules): void;
}

/** Nothing, where the scenario has neither people nor buildings. */
export function PeopleRulesFields({ method, rules, onChange }: PeopleRulesProps): ReactNode {
  const { towns, buildings } = useLand();
  if (!towns && !buildings) return null;
  const { peopleWeight = 0, demolition = USUAL_DEMOLITION[method] } = rules;
  const leaning = peopleWeight > 0 ? 'toward' : 'away';
  return (
    <Disclosure title="People and buildings" note={towns && peopleWeight !== 0 ? leaning : undefined}>
      {towns && (
        <NumberField
          spec={PEOPLE_NUMBERS.peopleWeight}
          value={peopleWeight}
          onChange={(weight) => onChange({ peopleWeight: weight || undefined })}
        />
      )}
      {buildings && (
        <NumberField
          spec={{ ...PEOPLE_NUMBERS.demolition, help: DEMOLITION_HELP[method] }}
          value={demolition}
          onChange={(price) => onChange({ demolition: price })}
        />
      )}
    </Disclosure>
  );
}

import type { ReactNode } from 'react';
import { completeStandard, hairpinRadiusOf, limitsAt, type WrittenStandard } from '@/lib/road';
import { keysOf } from '@/lib/scenario/number-spec';
import { HAIRPIN_NUMBERS, SPEED_LIMIT_NUMBERS, STANDARD_NUMBERS } from '@/lib/scenario/records/standard';
import { CheckField } from '../../../_ui/choices';
import { Disclosure } from '../../../_ui/Disclosure';
import { NumberField, NumberFields, OptionalNumberFields } from '../../../_ui/NumberField';
import { useUnits } from '../../../_ui/use-units';

interface StandardRulesProps {
  standard: WrittenStandard;
  onChange(change: Partial<WrittenStandard>): void;
}

export function StandardRules({ standard, onChange }: StandardRulesProps): ReactNode {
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
        <OptionalNumberFields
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

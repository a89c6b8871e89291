import type { ReactNode } from 'react';
import {
  changeOfSpeed,
  completeStandard,
  hairpinRadiusOf,
  limitsAt,
  relativeGradientOf,
  sideFrictionOf,
  USUAL_BENCH_WIDTH,
  USUAL_MEAN_LENGTH,
  USUAL_TURNOUT,
  type WrittenStandard,
} from '@/lib/road';
import { keysOf } from '@/lib/scenario/number-spec';
import {
  BANK_NUMBERS,
  CLOTHOID_NUMBERS,
  HAIRPIN_NUMBERS,
  OPTIONAL_STANDARD_NUMBERS,
  PLAN_NUMBERS,
  PROFILE_NUMBERS,
  SPEED_LIMIT_NUMBERS,
  STANDARD_NUMBERS,
  STANDARD_SWITCHES,
  TEMPLATE_NUMBERS,
  TURNOUT_NUMBERS,
} from '@/lib/scenario/records/standard';
import { CheckField, Disclosure, NumberField, NumberFields, useUnits } from '../../../_ui';
import { TemplatePicture } from './TemplatePicture';

type OptionalKey = keyof typeof OPTIONAL_STANDARD_NUMBERS;

interface StandardFieldsProps {
  standard: WrittenStandard;
  onChange(change: Partial<WrittenStandard>): void;
}

/** A value that only refines another is shown once that is set. */
const NEEDS: Partial<Record<OptionalKey, (standard: WrittenStandard) => unknown>> = {
  hairpinRadius: ({ maxHairpinGrade }) => maxHairpinGrade,
  fullGradeRadius: ({ maxHairpinGrade }) => maxHairpinGrade,
  meanGradeLength: ({ maxMeanGrade }) => maxMeanGrade,
  sideFriction: ({ maxSuperelevation }) => maxSuperelevation,
  maxRelativeGradient: ({ maxSuperelevation }) => maxSuperelevation,
  bankShare: ({ maxSuperelevation }) => maxSuperelevation,
  ditchWidth: ({ ditchDepth }) => ditchDepth,
  benchWidth: ({ benchHeight }) => benchHeight,
  turnoutSpacing: ({ lanes = 1 }) => lanes === 1,
  turnoutLength: ({ lanes = 1, turnoutSpacing }) => lanes === 1 && turnoutSpacing,
  turnoutWidth: ({ lanes = 1, turnoutSpacing }) => lanes === 1 && turnoutSpacing,
};

export function StandardFields(props: StandardFieldsProps): ReactNode {
  const { standard, onChange } = props;
  const numbers = { specs: STANDARD_NUMBERS, values: standard, onChange };
  return (
    <>
      <Disclosure title="Speed, curves and grades">
        <NumberField
          spec={STANDARD_NUMBERS.designSpeed}
          value={standard.designSpeed}
          onChange={(speed) => onChange(changeOfSpeed(standard, speed))}
        />
        <SpeedLimits {...props} />
        <Optional {...props} keys={keysOf(HAIRPIN_NUMBERS)} />
      </Disclosure>
      <Disclosure title="Curve lengths and clothoids">
        <Optional {...props} keys={keysOf(PLAN_NUMBERS)} />
        <Switch {...props} name="spirals" />
        {standard.spirals && <Optional {...props} keys={keysOf(CLOTHOID_NUMBERS)} />}
        <Switch {...props} name="inFeet" />
      </Disclosure>
      <Disclosure title="Profile and drainage">
        <Optional {...props} keys={keysOf(PROFILE_NUMBERS)} />
        <Switch {...props} name="drainedTunnels" />
      </Disclosure>
      <Disclosure title="Superelevation and sight">
        <Optional {...props} keys={keysOf(BANK_NUMBERS)} />
        <Switch {...props} name="drivesOnLeft" />
      </Disclosure>
      <Disclosure title="Cross-section">
        <TemplatePicture standard={completeStandard(standard)} />
        <NumberFields {...numbers} keys={['width', 'cutSlope', 'fillSlope']} />
        <Optional {...props} keys={[...keysOf(TEMPLATE_NUMBERS), ...keysOf(TURNOUT_NUMBERS)]} />
      </Disclosure>
      <Disclosure title="Earthworks and structures">
        <NumberFields {...numbers} keys={['maxCut', 'maxFill', 'minCover', 'maxTunnelGrade']} />
      </Disclosure>
    </>
  );
}

function SpeedLimits({ standard, onChange }: StandardFieldsProps): ReactNode {
  const units = useUnits();
  const derived = limitsAt(standard.designSpeed);
  return keysOf(SPEED_LIMIT_NUMBERS).map((key) => {
    const spec = SPEED_LIMIT_NUMBERS[key];
    const bySpeed = units.settingText(derived[key], spec.unit);
    const source = standard[key] === undefined ? 'From the design speed.' : `The speed gives ${bySpeed}.`;
    return (
      <NumberField
        key={key}
        spec={{ ...spec, help: `${spec.help} ${source}` }}
        value={standard[key]}
        onChange={(value) => onChange({ [key]: value })}
        empty={{ label: bySpeed, onClear: () => onChange({ [key]: undefined }) }}
      />
    );
  });
}

function Optional({ standard, onChange, keys }: StandardFieldsProps & { keys: OptionalKey[] }): ReactNode {
  const whenEmpty = {
    ...Object.fromEntries(keys.map((key) => [key, 'none'])),
    hairpinRadius: hairpinRadiusOf(completeStandard(standard)),
    meanGradeLength: USUAL_MEAN_LENGTH,
    sideFriction: sideFrictionOf(standard),
    maxRelativeGradient: relativeGradientOf(standard),
    bankShare: 'Method 5',
    benchWidth: USUAL_BENCH_WIDTH,
    turnoutLength: USUAL_TURNOUT.length,
    turnoutWidth: USUAL_TURNOUT.width,
  };
  return (
    <NumberFields
      specs={OPTIONAL_STANDARD_NUMBERS}
      keys={keys.filter((key) => NEEDS[key]?.(standard) ?? !NEEDS[key])}
      values={standard}
      whenEmpty={whenEmpty}
      onChange={onChange}
    />
  );
}

function Switch({
  standard,
  onChange,
  name,
}: StandardFieldsProps & { name: keyof typeof STANDARD_SWITCHES }): ReactNode {
  // A further rule that is off is left out, so that the route's stored roads are found again.
  const off = name === 'spirals' ? false : undefined;
  return (
    <CheckField
      label={STANDARD_SWITCHES[name].label}
      checked={standard[name] ?? false}
      onChange={(isOn) => onChange({ [name]: isOn || off })}
    />
  );
}

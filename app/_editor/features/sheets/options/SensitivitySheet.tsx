import { useMemo, useRef, useState, type ReactNode } from 'react';
import { advantageOf, reignsOf, swingsOf, type Assessment } from '@/lib/appraisal';
import type { RouteComparison } from '@/lib/editor/appraisal';
import { closestCall, specOf } from '@/lib/scenario/appraisal-report';
import type { DesignRoute } from '@/lib/scenario/scenario';
import { formatRoundPrice, SelectField, useUnits } from '../../../../_ui';
import {
  breakEvensInWords,
  ExploreButton,
  TrafficField,
  useAssessment,
  useComparison,
  valueInWords,
} from '../../../parts/appraisal';
import charts from '../charts/charts.module.css';
import { useSize } from '../charts/StationChart';
import tables from '../tables/tables.module.css';
import styles from './options.module.css';
import { Tornado } from './Tornado';

/** What would have to be different for another option to win. */
export function SensitivitySheet({ route }: { route: DesignRoute }): ReactNode {
  const comparison = useComparison();
  const assessment = useAssessment(comparison);
  const call = assessment && closestCall(assessment);
  if (comparison && assessment && call)
    return <Sensitivity comparison={comparison} assessment={assessment} call={call} />;
  return (
    <div className={styles.invitation}>
      <p className="muted">This needs a traffic figure, and at least two roads between the same places.</p>
      <div className={styles.controls}>
        <TrafficField isCompact />
        <ExploreButton route={route} />
      </div>
    </div>
  );
}

interface SensitivityProps {
  comparison: RouteComparison;
  assessment: Assessment;
  /** The two options that are set against each other until others are chosen. */
  call: [number, number];
}

function Sensitivity({ comparison: { options, currency }, assessment, call }: SensitivityProps): ReactNode {
  const units = useUnits();
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const { given, variables } = assessment;
  const [chosen, setChosen] = useState<(string | undefined)[]>([undefined, undefined]);
  const [label, setLabel] = useState<string>();
  const [option, against] = call.map(
    (usual, side) => options.find(({ name }) => name === chosen[side]) ?? options[usual],
  );
  const variable = variables.find((each) => specOf(each).label === label) ?? variables[0];
  const swings = useMemo(
    () => swingsOf([option, against], given, variables),
    [option, against, given, variables],
  );
  const reigns = useMemo(() => reignsOf(options, given, variable), [options, given, variable]);
  const names = options.map(({ name }) => name);
  const netPresentValue = advantageOf(option, against, given);
  return (
    <div className={styles.sheet}>
      <div className={`${charts.figure} ${styles.plot} ${styles.wide}`}>
        <div
          className={tables.scroll}
          tabIndex={0}
          role="group"
          aria-label="What moves the net present value"
        >
          <p className={styles.verdict}>
            The net present value of <b>{option.name}</b> against <b>{against.name}</b> is{' '}
            {formatRoundPrice(netPresentValue, currency)}.
          </p>
          <div ref={frame} className={charts.frame}>
            {size && (
              <Tornado
                width={size.width}
                swings={swings}
                netPresentValue={netPresentValue}
                currency={currency}
              />
            )}
          </div>
        </div>
      </div>
      <div className={styles.side}>
        {[option, against].map((each, side) => (
          <SelectField
            key={side}
            label={side === 0 ? 'Option' : 'Against'}
            options={Object.fromEntries(names.entries())}
            value={String(options.indexOf(each))}
            onChange={(index) => setChosen([option.name, against.name].with(side, names[Number(index)]))}
          />
        ))}
        <SelectField
          label="Break-even in"
          options={Object.fromEntries(
            variables.map((each) => [specOf(each).label, units.words(specOf(each).label)]),
          )}
          value={specOf(variable).label}
          onChange={setLabel}
        />
        <div role="status" aria-label="Break-even">
          {breakEvensInWords(
            reigns,
            variable,
            names.map((name) => `“${name}”`),
            units,
          ).map((sentence) => (
            <p key={sentence}>{sentence}</p>
          ))}
        </div>
        <p className="note">
          {variable.input && `It is taken as ${valueInWords(variable, variable.value, units)}. `}All else
          stays as it is.
        </p>
      </div>
    </div>
  );
}

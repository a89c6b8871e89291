import type { ReactNode } from 'react';
import { advantageOf, COST_PARTS, reignsOf, swingsOf, type Assessment } from '@/lib/appraisal';
import type { RouteComparison } from '@/lib/editor/appraisal';
import { closestCall, COST_PART_LABELS, specOf, toThreeDigits } from '@/lib/scenario/appraisal-report';
import { keysOf, type NumberSpec } from '@/lib/scenario/number-spec';
import { TRAFFIC_NUMBERS } from '@/lib/scenario/records/traffic';
import { formatNumber, formatRoundPrice, useUnits } from '../../../_ui';
import { breakEvensInWords } from '../../parts/appraisal';
import { Facts, TableHead, type Fact } from '../../parts/lists';
import { Tornado } from '../sheets/options/Tornado';
import { pointOf } from '../sheets/options/trade-off-points';
import { TradeOff } from '../sheets/options/TradeOff';
import { formatDuration } from '../sheets/tables/figure-columns';
import tables from '../sheets/tables/tables.module.css';
import styles from './report.module.css';
import { Sheet, SHEET_WIDTH } from './Sheet';
import { appraisedOptions, type Subject } from './subject';

interface AppraisalProps {
  subject: Subject;
  comparison: RouteComparison;
  assessment: Assessment;
}

/** Pixels. */
const PLOT = { width: 620, height: 340 };
const MOST_SWINGS = 16;
/** Of the widest swings: those whose break-evens are given. */
const MOST_BREAK_EVENS = 5;

export function AppraisalSheet({ subject, comparison, assessment }: AppraisalProps): ReactNode {
  const units = useUnits();
  const { options, currency, ratesOf } = comparison;
  const { given, base, best } = assessment;
  const letters = appraisedOptions(subject).map(({ letter }) => letter);
  const money = (sum: number): string => formatRoundPrice(sum, '');
  const headings = [
    `Present value, ${currency}`,
    'By car',
    ...COST_PARTS.map((part) => units.words(COST_PART_LABELS[part])),
    'Whole life',
    'Net present value',
    'Benefit-cost ratio',
    'Pays above, a day',
    't CO₂e',
  ];
  const inputs = keysOf(TRAFFIC_NUMBERS).map((key): Fact => {
    const { label, unit }: NumberSpec = TRAFFIC_NUMBERS[key];
    return [
      units.words(label),
      key === 'traffic' ? units.amount(given[key], 'a day') : units.settingText(given[key], unit),
    ];
  });
  return (
    <Sheet subject={subject} title="Appraisal" isOfAll>
      <table className={`${tables.table} ${styles.options}`} aria-label="Appraisal">
        <TableHead headings={headings} />
        <tbody>
          {assessment.options.map((option, index) => (
            <tr key={index} data-chosen={index === best}>
              <th scope="row">
                <b>{letters[index]}</b> {options[index].name}
              </th>
              {[
                formatDuration(3600 * options[index].car.hours),
                ...COST_PARTS.map((part) => money(option[part])),
                money(option.total),
                index === base ? 'base' : money(option.netPresentValue),
                option.benefitCostRatio === undefined ? '–' : formatNumber(option.benefitCostRatio, 2),
                option.breakEven === undefined ? '–' : formatNumber(toThreeDigits(option.breakEven)),
                formatNumber(toThreeDigits(option.tonnes)),
              ].map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className={styles.small}>
        Each is set against option {letters[base]}, and all are priced at the rates of {ratesOf}. Construction
        is the works with their add-ons and contingency, paid at once. Every option carries the same traffic,
        at its design speed where its curves and grades allow. Accidents, closures and residual value are not
        counted.
      </p>
      <div className={styles.appraisal}>
        <figure>
          <TradeOff
            {...PLOT}
            currency={currency}
            isValued
            points={options.map((option, index) => ({
              ...pointOf(option, options[base], given),
              letter: letters[index],
              name: option.name,
              isChosen: index === best,
            }))}
          />
        </figure>
        <div>
          <h3>Inputs, with prices in {currency}</h3>
          <Facts className={styles.facts} facts={inputs} />
        </div>
      </div>
    </Sheet>
  );
}

/** Of the best option against the next best. */
export function SensitivitySheet({
  subject,
  comparison: { options, currency },
  assessment,
}: AppraisalProps): ReactNode {
  const units = useUnits();
  const call = closestCall(assessment);
  if (!call) return null;
  const { given, variables } = assessment;
  const names = appraisedOptions(subject).map(({ letter }) => `Option ${letter}`);
  const pair = [options[call[0]], options[call[1]]] as const;
  const [swings, netPresentValue] = [swingsOf(pair, given, variables), advantageOf(...pair, given)];
  return (
    <Sheet subject={subject} title="Sensitivity" isOfAll>
      <p>
        {names[call[0]]} beats its nearest rival, {names[call[1]].replace('Option', 'option')}, by{' '}
        {formatRoundPrice(netPresentValue, currency)}. Each bar shows that figure as one input goes from its
        low to its high. Where a bar crosses the dark line, the other option wins.
      </p>
      <figure className={styles.tornado}>
        <Tornado
          width={SHEET_WIDTH}
          swings={swings.slice(0, MOST_SWINGS)}
          netPresentValue={netPresentValue}
          currency={currency}
        />
      </figure>
      <h3>Break-evens, with all else as it is</h3>
      <ul className={styles.breaches}>
        {swings.slice(0, MOST_BREAK_EVENS).map(({ variable }) => (
          <li key={specOf(variable).label}>
            <b>{units.words(specOf(variable).label)}</b>
            <span>
              {breakEvensInWords(reignsOf(options, given, variable), variable, names, units).join(' ')}
            </span>
          </li>
        ))}
      </ul>
      <p className={styles.small}>
        The chance of being best comes from drawing the inputs together between these limits, with the same
        draw for every option:{' '}
        {assessment.options
          .map(
            ({ chance }, index) =>
              `${names[index].replace('Option ', '')} ${units.amount(100 * chance, '%')}`,
          )
          .join(', ')}
        .
      </p>
    </Sheet>
  );
}

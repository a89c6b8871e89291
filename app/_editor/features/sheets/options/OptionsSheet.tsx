import { useMemo, useRef, type ReactNode } from 'react';
import { baseOf, longestOf, optionOf, worksOf, type Assessment } from '@/lib/appraisal';
import { estimateOf } from '@/lib/cost';
import type { RouteComparison } from '@/lib/editor/appraisal';
import { freshRoad } from '@/lib/editor/shown-line';
import type { DesignRoute } from '@/lib/scenario/scenario';
import { roadsFound } from '@/lib/solve/study';
import { formatNumber, formatRoundPrice, useUnits } from '../../../../_ui';
import { useEditor, useEditorState } from '../../../context';
import {
  breakEvensInWords,
  ExploreButton,
  ratesInWords,
  TrafficField,
  useAssessment,
  useComparison,
} from '../../../parts/appraisal';
import charts from '../charts/charts.module.css';
import { useSize } from '../charts/StationChart';
import { formatDuration } from '../tables/figure-columns';
import { FittingTable } from '../tables/FittingTable';
import tables from '../tables/tables.module.css';
import { letterOf } from './letters';
import styles from './options.module.css';
import { pointOf } from './trade-off-points';
import { TradeOff } from './TradeOff';

interface OptionsProps {
  comparison: RouteComparison;
  assessment: Assessment | undefined;
}

/** The roads between the route's ends, on a plot and in a table. A click on either shows one on the map. */
export function OptionsSheet({ route }: { route: DesignRoute }): ReactNode {
  const comparison = useComparison();
  const assessment = useAssessment(comparison);
  if (!comparison || comparison.options.length < 2)
    return (
      <div className={styles.invitation}>
        <p className="muted">
          Over the hill or through it? Explore finds the roads that differ in kind. With a traffic figure, it
          says which of them pays.
        </p>
        <div className={styles.controls}>
          <TrafficField isCompact />
          <ExploreButton route={route} />
        </div>
      </div>
    );
  return (
    <div className={styles.sheet}>
      <Plot route={route} comparison={comparison} assessment={assessment} />
      <div className={tables.scroll}>
        <div className={styles.controls}>
          <TrafficField isCompact />
          <ExploreButton route={route} />
        </div>
        <OptionTable comparison={comparison} assessment={assessment} />
        <Remarks comparison={comparison} assessment={assessment} />
      </div>
    </div>
  );
}

function Plot({ route, comparison, assessment }: OptionsProps & { route: DesignRoute }): ReactNode {
  const { routes } = useEditor();
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const shown = useEditorState(freshRoad);
  const results = useEditorState((state) => state.studies[route.id]?.results);
  const { options, currency, basis } = comparison;
  const base = options[baseOf(options)];
  const solves = useMemo(() => {
    const { standard } = route.design;
    // They are at their own route's rates.
    if (options.some((option) => option.route === route && option.priced.road !== option.road)) return [];
    return roadsFound(results ?? []).map((road) =>
      optionOf(
        { name: '', isExisting: false, estimate: estimateOf(road, standard.width, basis) },
        road,
        standard,
      ),
    );
  }, [results, route, options, basis]);
  const points = options.map((option, index) => ({
    ...pointOf(option, base, assessment?.given),
    letter: letterOf(index),
    name: option.name,
    isChosen: option.road === shown,
    onChoose: () => routes.show(option.route.id, option.road),
  }));
  return (
    <div className={`${charts.figure} ${styles.plot}`}>
      <div ref={frame} className={charts.frame}>
        {size && (
          <TradeOff
            {...size}
            points={points}
            solves={solves.map((solve) => pointOf(solve, base, assessment?.given))}
            currency={currency}
            isValued={!!assessment}
          />
        )}
      </div>
    </div>
  );
}

function OptionTable({ comparison: { options, currency }, assessment }: OptionsProps): ReactNode {
  const units = useUnits();
  const { routes } = useEditor();
  const shown = useEditorState(freshRoad);
  const rows = options.map((option, index): Record<string, string> => {
    const { netPresentValue = 0, benefitCostRatio, chance = 0 } = assessment?.options[index] ?? {};
    const tunnel = longestOf(option.road, 'tunnel');
    return {
      Length: units.length(option.road.length),
      Tunnel: tunnel > 0 ? units.length(tunnel) : '–',
      Construction: option.isExisting ? '–' : formatRoundPrice(worksOf(option), currency),
      ...(assessment
        ? {
            NPV: index === assessment.base ? 'base' : formatRoundPrice(netPresentValue, currency),
            BCR: benefitCostRatio === undefined ? '–' : formatNumber(benefitCostRatio, 2),
            'Chance of best': units.amount(100 * chance, '%'),
          }
        : { 'By car': formatDuration(3600 * option.car.hours) }),
    };
  });
  return (
    <FittingTable label="Options" className={styles.name} headings={['Option', ...Object.keys(rows[0])]}>
      <tbody>
        {options.map(({ name, route, road }, index) => (
          <tr
            key={index}
            aria-current={road === shown}
            data-best={index === assessment?.best}
            onClick={() => routes.show(route.id, road)}
          >
            <th scope="row">
              <button title={name}>
                <b className={styles.letter}>{letterOf(index)}</b> {name}
              </button>
            </th>
            {Object.entries(rows[index]).map(([label, text]) => (
              <td key={label} data-label={label}>
                {text}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </FittingTable>
  );
}

function Remarks({ comparison, assessment }: OptionsProps): ReactNode {
  const units = useUnits();
  const { options, elsewhere } = comparison;
  const names = options.map(({ name }) => `“${name}”`);
  return (
    <>
      <p className={styles.verdict} role="status" aria-label="Break-even">
        {assessment
          ? breakEvensInWords(assessment.reigns, assessment.variables[0], names, units).join(' ')
          : 'Give the traffic to see which of them pays.'}
      </p>
      <p className={tables.note}>
        {assessment &&
          `Construction is the works with their add-ons. Net present value and benefit-cost ratio are against ${names[assessment.base]}, over ${assessment.given.years} years at ${units.settingText(assessment.given.discountRate, '%')}. `}
        {ratesInWords(comparison)}
        {elsewhere.length > 0 && ` Left out, as they join other places: ${elsewhere.join(', ')}.`}
      </p>
    </>
  );
}

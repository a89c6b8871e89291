import { Compass } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/shallow';
import type { Assessment, Variable } from '@/lib/appraisal';
import type { RouteComparison } from '@/lib/editor/appraisal';
import { solvedIn } from '@/lib/editor/studies';
import type { AreaGeometry } from '@/lib/land';
import { bandWithin } from '@/lib/landscape/corridor-bands';
import { assessmentOf, reignsInWords, specOf, toThreeDigits } from '@/lib/scenario/appraisal-report';
import { changeScenario } from '@/lib/scenario/edits/scenario-edits';
import { trafficIn } from '@/lib/scenario/land';
import { TRAFFIC_NUMBERS } from '@/lib/scenario/records/traffic';
import type { DesignRoute } from '@/lib/scenario/scenario';
import type { NearBest } from '@/lib/solvers';
import { Button, formatNumber, NumberField, useJob, Working, type Units } from '../../_ui';
import { CORRIDOR_COLOURS } from '../../_viewport';
import { useEditor, useEditorState } from '../context';
import { ScenarioFields } from './editing';

/** Of the roads between the chosen route's ends. The last one stands in while the next is worked out. */
export function useComparison(isWanted = true): RouteComparison | undefined {
  const { appraisal } = useEditor();
  const pending = useEditorState(() => (isWanted ? appraisal.compare() : undefined));
  const [comparison, setComparison] = useState<RouteComparison>();
  useJob(async () => pending, [pending], {
    onResult: setComparison,
    onFault: () => setComparison(undefined),
  });
  return comparison;
}

/** Undefined without a traffic figure. */
export function useAssessment(comparison: RouteComparison | undefined): Assessment | undefined {
  const given = useEditorState(
    useShallow(({ scenario }) => ({ ...trafficIn(scenario).traffic, trafficError: scenario.trafficError })),
  );
  return useMemo(() => comparison && assessmentOf(comparison, given), [comparison, given]);
}

/** Empty where every route has the common rates already. */
export function ratesInWords({ options, ratesOf }: RouteComparison): string {
  return options.some(({ road, priced }) => priced.road !== road)
    ? `Roads between the same places are all priced at the rates of ${ratesOf}.`
    : '';
}

/** A variable's value with its unit. A rate of the works is in percent off its own. */
export function valueInWords(variable: Variable, value: number, units: Units): string {
  if (variable.rate) return units.signed(value, '%');
  const { unit } = specOf(variable);
  const shown = toThreeDigits(units.toShown(value, unit));
  const figure = (Number.isInteger(shown) ? formatNumber(shown) : String(shown)).replace('-', '−');
  return variable.input === 'traffic' ? figure : units.withSymbol(figure, unit);
}

/** Which option wins where, as one variable changes. */
export function breakEvensInWords(
  reigns: Assessment['reigns'],
  variable: Variable,
  names: readonly string[],
  units: Units,
): string[] {
  const number = (value: number): string => valueInWords(variable, value, units);
  const suffix =
    variable.input === 'traffic' ? ' vehicles a day' : variable.input === 'years' ? ' years' : '';
  return reignsInWords(reigns, names, { number, withUnit: (value) => number(value) + suffix });
}

export function TrafficField({ isCompact }: { isCompact?: boolean }): ReactNode {
  const { doc } = useEditor();
  const traffic = useEditorState((state) => state.scenario.traffic);
  const change = (value?: number): void => changeScenario(doc, { traffic: value });
  return (
    <ScenarioFields>
      <NumberField
        spec={TRAFFIC_NUMBERS.traffic}
        value={traffic}
        isCompact={isCompact}
        onChange={change}
        empty={{ label: 'vehicles a day', onClear: change }}
      />
    </ScenarioFields>
  );
}

/** Starts the route's study, or shows how far it has got. Nothing once it is complete. */
export function ExploreButton({ route }: { route: DesignRoute }): ReactNode {
  const { studies, panels } = useEditor();
  const canEdit = useEditorState((state) => state.canEdit);
  const study = useEditorState((state) => state.studies[route.id]);
  const [solved, count] = study ? [solvedIn(study), study.results.length] : [0, Infinity];
  const tally = `${solved} of ${count} solved`;
  if (study?.runsIn && canEdit)
    return (
      <Working
        label={study.runsIn === 'server' ? `${tally} on the server` : tally}
        share={solved / count}
        onCancel={() => studies.cancel(route.id)}
      />
    );
  if (solved === count || route.existing) return null;
  if (!canEdit)
    return (
      <p className="note">
        {solved > 0 || study?.runsIn ? `${tally}.` : 'An editor can explore this route.'}
      </p>
    );

  function explore(): void {
    panels.showSheet('Options');
    void studies.explore(route);
  }
  return (
    <Button look="primary" icon={Compass} onClick={explore}>
      {solved > 0 ? `Continue: ${tally}` : study ? 'Explore again' : 'Explore'}
    </Button>
  );
}

export interface CorridorBand {
  /** Percent. */
  margin: number;
  colour: string;
  geometry: AreaGeometry;
}

/** The widest first. */
export function corridorBands(
  map: NearBest | null | undefined,
  widest: number | undefined,
): CorridorBand[] | undefined {
  if (!map || widest === undefined) return undefined;
  return CORRIDOR_COLOURS.map((colour, index) => {
    const margin = widest / 2 ** index;
    return { margin, colour, geometry: bandWithin(map, margin) };
  });
}

/** Undefined while the corridor map is off, or is being worked out. */
export function useCorridorBands(): CorridorBand[] | undefined {
  const map = useStore(useEditor().appraisal.corridorMap, ({ result }) => result);
  const margin = useEditorState((state) => state.corridorMargin);
  return useMemo(() => corridorBands(map, margin), [map, margin]);
}

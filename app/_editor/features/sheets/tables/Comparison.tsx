import { CopyPlus, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { RouteComparison } from '@/lib/editor/appraisal';
import { inspectedNetwork, inspectedRules } from '@/lib/editor/inspected';
import { allNetworks } from '@/lib/editor/networks';
import { pointsOf, roadOf, routeRoads, shownOther } from '@/lib/editor/shown-line';
import { currentOutcome } from '@/lib/editor/state';
import { openFindings, type Line, type Road, type RoutePoint } from '@/lib/road';
import { changeScenario } from '@/lib/scenario/edits/scenario-edits';
import { SERVED_WITHIN } from '@/lib/scenario/records/people';
import { isExisting, type MethodSettings } from '@/lib/scenario/records/route';
import type { NamedRoad } from '@/lib/scenario/route-roads';
import type { Route, ScenarioNetwork } from '@/lib/scenario/scenario';
import { IconButton, NumberField, useUnits } from '../../../../_ui';
import { useEditor, useEditorState } from '../../../context';
import { ratesInWords, useComparison } from '../../../parts/appraisal';
import { IfEditing, ScenarioFields } from '../../../parts/editing';
import { servedWithinOf } from '../../../parts/figures';
import { useFigures, useLand } from '../../../parts/hooks';
import { figureCells, figureColumns } from './figure-columns';
import { FittingTable } from './FittingTable';
import styles from './tables.module.css';

export function Comparison(): ReactNode {
  const units = useUnits();
  const routes = useEditorState((state) => state.scenario.routes);
  const networks = useEditorState(allNetworks);
  const land = useLand();
  const comparison = useComparison();
  return (
    <div className={styles.scroll}>
      <FittingTable
        label="Routes and alternatives"
        className={styles.comparison}
        headings={[
          networks.length > 0 ? 'Route or network' : 'Route',
          ...figureColumns(land, units).map(({ label }) => label),
        ]}
      >
        {routes.map((route) => (
          <RouteRows key={route.id} route={route} comparison={comparison} />
        ))}
        {networks.length > 0 && (
          <tbody>
            {networks.map((network) => (
              <NetworkRow key={network.id} network={network} />
            ))}
          </tbody>
        )}
      </FittingTable>
      {land.towns && (
        <div className={styles.served}>
          <ServedWithin />
        </div>
      )}
      <p className={styles.note}>
        {units.words('Driving time is for a loaded lorry, from start to goal.')}{' '}
        {comparison && ratesInWords(comparison)}
        {routes.some(isExisting) && ' Today’s road is priced as if it were built new.'} For more to compare,
        duplicate a route or a network, or explore a route.
      </p>
    </div>
  );
}

function RouteRows({ route, comparison }: { route: Route; comparison?: RouteComparison }): ReactNode {
  const result = useEditorState((state) => currentOutcome(state.runs[route.id])?.result);
  const others = useEditorState((state) => routeRoads(state, route).others);
  return (
    <tbody>
      <Row route={route} road={roadOf(result)} points={pointsOf(result)} comparison={comparison} />
      {others.map((other) => (
        <Row key={other.label} route={route} other={other} road={other.road} comparison={comparison} />
      ))}
    </tbody>
  );
}

interface RowProps {
  route: Route;
  /** Absent for the route's own line. */
  other?: NamedRoad;
  road?: Road;
  points?: readonly RoutePoint[];
  comparison?: RouteComparison;
}

function Row({ route, other, road, points, comparison }: RowProps): ReactNode {
  const editor = useEditor();
  const isShown = useEditorState((state) => inspectedRules(state) === route && shownOther(state) === other);
  const isSearching = useEditorState((state) => state.runs[route.id]?.phase === 'searching');
  const priced = comparison?.options.find((option) => option.road === road)?.priced;
  const shown = priced?.road ?? road;
  const line = useMemo(
    () => (shown ? { points: shown.stations, road: shown } : points && { points }),
    [shown, points],
  );
  const rules = useMemo(() => (priced ? { design: priced.design } : route), [priced, route]);

  function show(): void {
    editor.routes.choose(route.id, other?.road);
    if (inspectedNetwork(editor.state)) editor.panels.show('route');
  }

  return (
    <tr aria-current={isShown} onClick={show}>
      <th scope="row">
        <div data-alternative={!!other}>
          <button title={route.name}>{other?.label ?? route.name}</button>
          {road && openFindings(road, route.departures).length > 0 && <Warning label="Breaks a rule" />}
          {other && route.design && (
            <IfEditing>
              <IconButton
                icon={CopyPlus}
                label={`Keep ${other.label.toLowerCase()} as a route`}
                onClick={(event) => {
                  event.stopPropagation();
                  editor.routes.keepAlternative(route, other);
                }}
              />
            </IfEditing>
          )}
        </div>
      </th>
      <FigureCells lines={line} rules={rules} isSearching={isSearching} />
    </tr>
  );
}

function NetworkRow({ network }: { network: ScenarioNetwork }): ReactNode {
  const editor = useEditor();
  const isShown = useEditorState((state) => inspectedNetwork(state) === network);
  const isSearching = useEditorState((state) => state.networkRuns[network.id]?.phase === 'searching');
  const result = useEditorState((state) => currentOutcome(state.networkRuns[network.id])?.result);

  function show(): void {
    editor.networks.open(network);
    if (editor.state.linesTab !== 'sites') editor.panels.show('sites');
  }

  return (
    <tr aria-current={isShown} onClick={show}>
      <th scope="row">
        <div>
          <button title={network.name}>{network.name}</button>
          {!!result?.unreached.length && <Warning label="Does not reach every site" />}
        </div>
      </th>
      <FigureCells lines={result?.branches} rules={network} isSearching={isSearching} />
    </tr>
  );
}

interface FigureCellsProps {
  lines: Line | readonly Line[] | undefined;
  rules: MethodSettings;
  isSearching: boolean;
}

function FigureCells({ lines, rules, isSearching }: FigureCellsProps): ReactNode {
  const columns = figureColumns(useLand(), useUnits());
  const figures = useFigures(lines, rules);
  if (figures) return figureCells(columns, figures, rules);
  return <td colSpan={columns.length}>{isSearching ? 'Searching…' : 'No road'}</td>;
}

function Warning({ label }: { label: string }): ReactNode {
  return (
    <span role="img" aria-label={label} title={label}>
      <TriangleAlert size={14} />
    </span>
  );
}

function ServedWithin(): ReactNode {
  const { doc } = useEditor();
  const distance = useEditorState((state) => servedWithinOf(state.scenario));
  return (
    <ScenarioFields>
      <NumberField
        spec={SERVED_WITHIN}
        value={distance}
        onChange={(next) => changeScenario(doc, { servedWithin: next })}
      />
    </ScenarioFields>
  );
}

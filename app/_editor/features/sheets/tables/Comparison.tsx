import { CopyPlus, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { inspectedNetwork, inspectedRules } from '@/lib/editor/inspected';
import { allNetworks } from '@/lib/editor/networks';
import { alternativesOf, pointsOf, roadOf, shownRank } from '@/lib/editor/shown-line';
import { currentOutcome } from '@/lib/editor/state';
import { openFindings, type Line, type Road, type RoutePoint } from '@/lib/road';
import { changeScenario } from '@/lib/scenario/edits/scenario-edits';
import { SERVED_WITHIN } from '@/lib/scenario/records/people';
import type { MethodSettings } from '@/lib/scenario/records/route';
import type { Route, ScenarioNetwork } from '@/lib/scenario/scenario';
import { IconButton, NumberField, useUnits } from '../../../../_ui';
import { useEditor, useEditorState } from '../../../context';
import { IfEditing, ScenarioFields } from '../../../parts/editing';
import { servedWithinOf } from '../../../parts/figures';
import { useFigures, useLand } from '../../../parts/hooks';
import { figureCells, figureColumns, roadName } from './figure-columns';
import { FittingTable } from './FittingTable';
import styles from './tables.module.css';

export function Comparison(): ReactNode {
  const units = useUnits();
  const routes = useEditorState((state) => state.scenario.routes);
  const networks = useEditorState(allNetworks);
  const land = useLand();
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
          <RouteRows key={route.id} route={route} />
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
        Driving time is for a loaded lorry, from start to goal. For more to compare, duplicate a route or a
        network, or ask for alternatives.
      </p>
    </div>
  );
}

function RouteRows({ route }: { route: Route }): ReactNode {
  const result = useEditorState((state) => currentOutcome(state.runs[route.id])?.result);
  const alternatives = useEditorState((state) => alternativesOf(state.runs[route.id]));
  return (
    <tbody>
      <Row route={route} rank={0} road={roadOf(result)} points={pointsOf(result)} />
      {alternatives.map((road, index) => (
        <Row key={index} route={route} rank={index + 1} road={road} />
      ))}
    </tbody>
  );
}

interface RowProps {
  route: Route;
  /** 0 for the route's own line. */
  rank: number;
  road?: Road;
  points?: readonly RoutePoint[];
}

function Row({ route, rank, road, points }: RowProps): ReactNode {
  const editor = useEditor();
  const isShown = useEditorState((state) => inspectedRules(state) === route && shownRank(state) === rank);
  const isSearching = useEditorState((state) => state.runs[route.id]?.phase === 'searching');
  const line = useMemo(() => (road ? { points: road.stations, road } : points && { points }), [road, points]);

  function show(): void {
    editor.routes.choose(route.id, rank > 0 ? road : undefined);
    if (inspectedNetwork(editor.state)) editor.panels.show('route');
  }

  return (
    <tr aria-current={isShown} onClick={show}>
      <th scope="row">
        <div data-alternative={rank > 0}>
          <button title={route.name}>{rank > 0 ? roadName(rank) : route.name}</button>
          {road && openFindings(road, route.departures).length > 0 && <Warning label="Breaks a rule" />}
          {rank > 0 && road && route.design && (
            <IfEditing>
              <IconButton
                icon={CopyPlus}
                label={`Keep alternative ${rank} as a route`}
                onClick={(event) => {
                  event.stopPropagation();
                  editor.routes.keepAlternative(route, road, rank);
                }}
              />
            </IfEditing>
          )}
        </div>
      </th>
      <FigureCells lines={line} rules={route} isSearching={isSearching} />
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

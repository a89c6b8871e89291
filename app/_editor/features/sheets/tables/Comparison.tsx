import { CopyPlus, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { activeRoute, alternativesOf, pointsOf, roadOf, shownRank } from '@/lib/editor/shown-line';
import { currentOutcome } from '@/lib/editor/state';
import { peopleFigures, roadFigures, traceFigures, type Road, type RoutePoint } from '@/lib/road';
import { changeScenario } from '@/lib/scenario/edits/scenario-edits';
import { SERVED_WITHIN } from '@/lib/scenario/records/people';
import type { Route } from '@/lib/scenario/scenario';
import { IconButton, NumberField, useUnits } from '../../../../_ui';
import { useEditor, useEditorState } from '../../../context';
import { IfEditing, ScenarioFields } from '../../../parts/editing';
import { servedWithinOf, useLand } from '../../../parts/hooks';
import { TableHead } from '../../../parts/lists';
import { figureCells, figureColumns, roadName } from './figure-columns';
import styles from './tables.module.css';

export function Comparison(): ReactNode {
  const units = useUnits();
  const routes = useEditorState((state) => state.scenario.routes);
  const land = useLand();
  return (
    <div className={styles.scroll}>
      <table className={`${styles.table} ${styles.comparison}`} aria-label="Routes and alternatives">
        <TableHead headings={['Route', ...figureColumns(land, units).map(({ label }) => label)]} />
        {routes.map((route) => (
          <RouteRows key={route.id} route={route} />
        ))}
      </table>
      {land.towns && (
        <div className={styles.served}>
          <ServedWithin />
        </div>
      )}
      <p className={styles.note}>
        Driving time is for a loaded lorry, from start to goal. For more to compare, duplicate a route or ask
        for alternatives.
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
  const units = useUnits();
  const editor = useEditor();
  const isShown = useEditorState((state) => activeRoute(state)?.id === route.id && shownRank(state) === rank);
  const isSearching = useEditorState((state) => state.runs[route.id]?.phase === 'searching');
  const speed = route.design?.standard.designSpeed;
  const land = useLand();
  const servedWithin = useEditorState((state) => servedWithinOf(state.scenario));
  const columns = figureColumns(land, units);
  const figures = useMemo(() => {
    const line = road?.stations ?? points;
    if (!line) return undefined;
    const own = road && speed ? roadFigures(road, speed) : traceFigures(line);
    return { ...own, ...peopleFigures(land, servedWithin, line, road) };
  }, [road, speed, points, land, servedWithin]);

  return (
    <tr aria-current={isShown} onClick={() => editor.routes.choose(route.id, rank > 0 ? road : undefined)}>
      <th scope="row">
        <div data-alternative={rank > 0}>
          <button title={route.name}>{rank > 0 ? roadName(rank) : route.name}</button>
          {road && road.breaches.length > 0 && (
            <span role="img" aria-label="Breaks a rule" title="Breaks a rule">
              <TriangleAlert size={14} />
            </span>
          )}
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
      {figures ? (
        figureCells(columns, figures, route)
      ) : (
        <td colSpan={columns.length}>{isSearching ? 'Searching…' : 'No road'}</td>
      )}
    </tr>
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

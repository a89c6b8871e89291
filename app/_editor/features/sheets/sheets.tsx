import { useMemo, type ComponentType, type ReactNode } from 'react';
import {
  activeDesign,
  activeRoute,
  activeRun,
  isStale,
  shownPoints,
  shownRoad,
} from '@/lib/editor/shown-line';
import type { EditorState } from '@/lib/editor/state';
import { roadSection, traceSection, type Road } from '@/lib/road';
import type { DesignRoute } from '@/lib/scenario/scenario';
import { useEditor, useEditorState } from '../../context';
import { CrossSection } from './charts/CrossSection';
import { LongSectionChart } from './charts/LongSectionChart';
import { MassHaulChart } from './charts/MassHaulChart';
import styles from './dock.module.css';
import { Comparison } from './tables/Comparison';
import { Elements } from './tables/Elements';
import { Quantities } from './tables/Quantities';

export const SHEET_LIST: readonly { label: string; Sheet: ComponentType }[] = [
  { label: 'Long section', Sheet: Sections },
  { label: 'Quantities', Sheet: ofDesign(Quantities) },
  { label: 'Mass haul', Sheet: ofDesign(MassHaulChart) },
  { label: 'Elements', Sheet: ofDesign(Elements) },
  { label: 'Comparison', Sheet: Comparison },
];

function Sections(): ReactNode {
  const { field } = useEditor().landscape;
  const route = useEditorState(activeDesign);
  const road = useEditorState(shownRoad);
  const points = useEditorState(shownPoints);
  const section = useMemo(
    () => (road ? roadSection(road) : points && traceSection(field, points)),
    [field, road, points],
  );
  if (!section || section.length === 0) return <NothingYet />;
  return (
    <Dated>
      <LongSectionChart section={section} road={road} />
      {road && route && <CrossSection road={road} route={route} />}
    </Dated>
  );
}

/** A sheet that only a designed road can fill. */
function ofDesign(Content: ComponentType<{ road: Road; route: DesignRoute }>): ComponentType {
  return function DesignSheet(): ReactNode {
    const route = useEditorState(activeDesign);
    const road = useEditorState(shownRoad);
    const isTrace = useEditorState((state) => activeRoute(state)?.trace !== undefined);
    if (isTrace)
      return <p className={styles.empty}>A trace has none. Make the route a design to see this.</p>;
    if (!road || !route) return <NothingYet />;
    return (
      <Dated>
        <Content road={road} route={route} />
      </Dated>
    );
  };
}

/** Greys what belongs to inputs that have since changed. */
function Dated({ children }: { children: ReactNode }): ReactNode {
  const stale = useEditorState(isStale);
  return (
    <div className={styles.dated} data-stale={stale}>
      {children}
    </div>
  );
}

function NothingYet(): ReactNode {
  return <p className={styles.empty}>{useEditorState(whyNothing)}</p>;
}

function whyNothing(state: EditorState): string {
  const phase = activeRun(state)?.phase ?? 'needs-waypoints';
  if (phase === 'needs-waypoints') return 'This sheet fills once the route has a start and a goal.';
  if (phase === 'searching') return 'This sheet fills as soon as a first road is found.';
  return 'There is no road to show. The side panel says why.';
}

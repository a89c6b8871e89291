import { ChevronDown, ChevronUp } from 'lucide-react';
import {
  useId,
  useMemo,
  useRef,
  useState,
  type ComponentType,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import {
  activeDesign,
  activeRoute,
  activeRun,
  isStale,
  shownPoints,
  shownRoad,
} from '@/lib/editor/shown-line';
import type { EditorState } from '@/lib/editor/state';
import { clamp } from '@/lib/geometry/clamp';
import { roadSection, traceSection, type Road } from '@/lib/road';
import type { DesignRoute } from '@/lib/scenario/scenario';
import { IconButton, useMedia } from '../../../_ui';
import controls from '../../../_ui/controls.module.css';
import { useEditor, useEditorState } from '../../context';
import { PartBoundary } from '../../parts/PartBoundary';
import { CrossSection } from './charts/CrossSection';
import { LongSectionChart } from './charts/LongSectionChart';
import { MassHaulChart } from './charts/MassHaulChart';
import styles from './dock.module.css';
import { PointBar, TakeOver } from './LineBars';
import { Comparison } from './tables/Comparison';
import { Elements } from './tables/Elements';
import { Quantities } from './tables/Quantities';

/** Pixels. In a low window the sheets take a share of it, and leave the landscape the rest. */
const USUAL_HEIGHT = { least: 160, most: 264, share: 0.31 };

/** Pixels. */
const LEAST_HEIGHT = 160;
const KEY_STEP = 40;
/** What the header, the dock's bars and a strip of the viewport keep. */
const KEPT_FREE = 260;

/** The sheets about the chosen route, under the viewport. */
export function Dock(): ReactNode {
  const editor = useEditor();
  const id = useId();
  const [chosen, setChosen] = useState(0);
  const [height, setHeight] = useState(() =>
    clamp(Math.round(USUAL_HEIGHT.share * innerHeight), USUAL_HEIGHT.least, USUAL_HEIGHT.most),
  );
  const [wantsOpen, setWantsOpen] = useState<boolean>();
  // The landscape keeps the room until there is a designed road to look into, or someone asks.
  const hasDesign = useEditorState((state) => (activeDesign(state)?.waypoints.length ?? 0) >= 2);
  const hasRoad = useEditorState((state) => shownRoad(state) !== undefined);
  const [hasHadRoad, setHadRoad] = useState(false);
  if (hasRoad && !hasHadRoad) setHadRoad(true);
  const hasRoom = useMedia('(min-width: 600px) and (min-height: 560px)');
  const isOpen = wantsOpen ?? (hasDesign && hasHadRoad && hasRoom);
  const { Sheet } = SHEET_LIST[chosen];

  function setOpen(opens: boolean): void {
    setWantsOpen(opens);
    // A phone has room for the sheets or the panel, but not for both.
    if (!hasRoom) editor.panels.fold(opens);
  }

  function choose(index: number): void {
    setChosen(index);
    setOpen(true);
    document.getElementById(`${id}-${index}`)?.focus();
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step) choose((chosen + step + SHEET_LIST.length) % SHEET_LIST.length);
  }

  return (
    <section className={styles.dock} aria-label="Route sheets">
      {isOpen && <DockEdge height={height} onResize={setHeight} />}
      <header className="bar">
        <div className={styles.tabs} role="tablist" aria-label="Sheets" onKeyDown={onKeyDown}>
          {SHEET_LIST.map(({ label }, index) => (
            <button
              key={label}
              id={`${id}-${index}`}
              className={controls.tab}
              role="tab"
              aria-selected={isOpen && index === chosen}
              tabIndex={index === chosen ? 0 : -1}
              onClick={() => choose(index)}
            >
              {label}
            </button>
          ))}
        </div>
        <TakeOver />
        <IconButton
          icon={isOpen ? ChevronDown : ChevronUp}
          label={isOpen ? 'Hide the sheets' : 'Show the sheets'}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        />
      </header>
      <PointBar />
      {isOpen && (
        <div className={styles.sheet} style={{ height }} role="tabpanel" aria-labelledby={`${id}-${chosen}`}>
          <PartBoundary key={chosen} name="This sheet">
            <Sheet />
          </PartBoundary>
        </div>
      )}
    </section>
  );
}

function DockEdge({ height, onResize }: { height: number; onResize(height: number): void }): ReactNode {
  /** The height that the dock would have with the pointer at the top of the window. */
  const grip = useRef<number>(null);
  const most = Math.max(height, window.innerHeight - KEPT_FREE);
  const resize = (to: number): void => onResize(Math.round(clamp(to, LEAST_HEIGHT, most)));
  return (
    <div
      className={styles.edge}
      role="separator"
      tabIndex={0}
      aria-label="Height of the sheets"
      aria-valuemin={LEAST_HEIGHT}
      aria-valuemax={most}
      aria-valuenow={height}
      onPointerDown={(event) => {
        grip.current = height + event.clientY;
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={({ clientY }) => grip.current !== null && resize(grip.current - clientY)}
      onLostPointerCapture={() => (grip.current = null)}
      onKeyDown={({ key }) => resize(height + ({ ArrowUp: KEY_STEP, ArrowDown: -KEY_STEP }[key] ?? 0))}
    />
  );
}

const SHEET_LIST: readonly { label: string; Sheet: ComponentType }[] = [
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

import { ChevronDown, ChevronUp } from 'lucide-react';
import {
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type ComponentType,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import {
  inspectedNetwork,
  inspectedPoints,
  inspectedRoad,
  inspectedRules,
  inspectedRun,
} from '@/lib/editor/inspected';
import { activeRoute, isStale } from '@/lib/editor/shown-line';
import type { EditorState } from '@/lib/editor/state';
import { clamp } from '@/lib/geometry/clamp';
import { roadSection, traceSection, type Road } from '@/lib/road';
import type { DesignSettings } from '@/lib/scenario/records/design-settings';
import type { DesignRoute } from '@/lib/scenario/scenario';
import { IconButton, useMedia } from '../../../_ui';
import controls from '../../../_ui/controls.module.css';
import { useEditor, useEditorState } from '../../context';
import { PartBoundary } from '../../parts/PartBoundary';
import { Audit } from './audit/Audit';
import { BranchBar } from './BranchBar';
import { CrossSection } from './charts/CrossSection';
import { LongSectionChart } from './charts/LongSectionChart';
import { MassHaulChart } from './charts/MassHaulChart';
import { useSize } from './charts/StationChart';
import styles from './dock.module.css';
import { PointBar, TakeOver } from './LineBars';
import { OptionsSheet } from './options/OptionsSheet';
import { SensitivitySheet } from './options/SensitivitySheet';
import { Comparison } from './tables/Comparison';
import { Crossings } from './tables/Crossings';
import { Elements } from './tables/Elements';
import { LandTake } from './tables/LandTake';
import { Quantities } from './tables/Quantities';

/** Pixels. In a low window the sheets take a share of it, and leave the landscape the rest. */
const USUAL_HEIGHT = { least: 160, most: 264, share: 0.31 };

/** Pixels. */
const LEAST_HEIGHT = 160;
const KEY_STEP = 40;
/** What the header, the dock's bars and a strip of the viewport keep. */
const KEPT_FREE = 260;

/** The sheets about the inspected route or network, under the viewport. */
export function Dock(): ReactNode {
  const editor = useEditor();
  const id = useId();
  const [chosen, setChosen] = useState(() => (activeRoute(editor.state)?.study ? sheetNamed('Options') : 0));
  const [height, setHeight] = useState(() =>
    clamp(Math.round(USUAL_HEIGHT.share * innerHeight), USUAL_HEIGHT.least, USUAL_HEIGHT.most),
  );
  const [wantsOpen, setWantsOpen] = useState<boolean>();
  // The landscape keeps the room until there is a designed road to look into, or someone asks.
  const hasDesign = useEditorState(
    (state) =>
      inspectedRules(state)?.design !== undefined && inspectedRun(state)?.phase !== 'needs-waypoints',
  );
  const hasRoad = useEditorState((state) => inspectedRoad(state) !== undefined);
  const network = useEditorState(inspectedNetwork);
  const [hasHadRoad, setHadRoad] = useState(false);
  if (hasRoad && !hasHadRoad) setHadRoad(true);
  const hasRoom = useMedia('(min-width: 600px) and (min-height: 560px)');
  const isOpen = wantsOpen ?? (hasDesign && hasHadRoad && hasRoom);
  const wanted = useEditorState((state) => state.wantedSheet);
  const [answered, setAnswered] = useState(wanted);
  if (wanted !== answered) {
    setAnswered(wanted);
    setChosen(sheetNamed(wanted?.label));
    setWantsOpen(true);
  }
  const { Sheet, isOfWhole } = SHEET_LIST[chosen];
  const tabs = useRef<HTMLDivElement>(null);
  const tabsWidth = useSize(tabs)?.width;
  // The buttons beside the tabs come and go, and must not push the chosen one out of sight.
  useEffect(() => {
    const [strip, tab] = [tabs.current, tabs.current?.children[chosen]];
    if (!strip || !tab) return;
    const [room, { left, right }] = [strip.getBoundingClientRect(), tab.getBoundingClientRect()];
    strip.scrollLeft += clamp(0, right - room.right, left - room.left);
  }, [chosen, tabsWidth]);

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
    <section className={styles.dock} aria-label={network ? 'Network sheets' : 'Route sheets'}>
      {isOpen && <DockEdge height={height} onResize={setHeight} />}
      <header className="bar">
        <div ref={tabs} className={styles.tabs} role="tablist" aria-label="Sheets" onKeyDown={onKeyDown}>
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
        {network ? !isOfWhole && <BranchBar network={network} /> : <TakeOver />}
        <IconButton
          icon={isOpen ? ChevronDown : ChevronUp}
          label={isOpen ? 'Hide the sheets' : 'Show the sheets'}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        />
      </header>
      {!network && <PointBar />}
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

/** `isOfWhole` is for a sheet that takes in all of a network, and not one branch. */
const SHEET_LIST: readonly { label: string; Sheet: ComponentType; isOfWhole?: true }[] = [
  { label: 'Long section', Sheet: Sections },
  { label: 'Quantities', Sheet: ofDesign(Quantities), isOfWhole: true },
  { label: 'Mass haul', Sheet: ofDesign(MassHaulChart) },
  { label: 'Crossings', Sheet: ofDesign(Crossings) },
  { label: 'Land', Sheet: ofDesign(LandTake), isOfWhole: true },
  { label: 'Elements', Sheet: ofDesign(Elements) },
  { label: 'Audit', Sheet: ofDesign(Audit) },
  { label: 'Comparison', Sheet: Comparison, isOfWhole: true },
  { label: 'Options', Sheet: ofRoute(OptionsSheet), isOfWhole: true },
  { label: 'Sensitivity', Sheet: ofRoute(SensitivitySheet), isOfWhole: true },
];

function sheetNamed(name: string | undefined): number {
  return SHEET_LIST.findIndex(({ label }) => label === name);
}

interface DesignSheetProps {
  road: Road;
  design: DesignSettings;
}

function Sections(): ReactNode {
  const { field } = useEditor().landscape;
  const design = useEditorState((state) => inspectedRules(state)?.design);
  const road = useEditorState(inspectedRoad);
  const points = useEditorState(inspectedPoints);
  const section = useMemo(
    () => (road ? roadSection(road) : points && traceSection(field, points)),
    [field, road, points],
  );
  if (!section || section.length === 0) return <NothingYet />;
  return (
    <Dated>
      <LongSectionChart section={section} road={road} />
      {road && design && <CrossSection road={road} design={design} />}
    </Dated>
  );
}

/** A sheet that only a designed road can fill. */
function ofDesign(Content: ComponentType<DesignSheetProps>): ComponentType {
  return function DesignSheet(): ReactNode {
    const rules = useEditorState(inspectedRules);
    const road = useEditorState(inspectedRoad);
    const noun = useEditorState((state) => (inspectedNetwork(state) ? 'network' : 'route'));
    if (rules?.trace)
      return <p className={styles.empty}>A trace has none. Make the {noun} a design to see this.</p>;
    if (!road || !rules) return <NothingYet />;
    return (
      <Dated>
        <Content road={road} design={rules.design} />
      </Dated>
    );
  };
}

/** A sheet that sets the roads between two places against each other. */
function ofRoute(Content: ComponentType<{ route: DesignRoute }>): ComponentType {
  return function RouteSheet(): ReactNode {
    const isNetwork = useEditorState((state) => inspectedNetwork(state) !== undefined);
    const route = useEditorState(activeRoute);
    if (isNetwork)
      return (
        <p className={styles.empty}>A network has no one journey to appraise. Choose a route to see this.</p>
      );
    if (route?.trace)
      return <p className={styles.empty}>A trace has no price. Make the route a design to see this.</p>;
    return route && route.waypoints.length >= 2 ? <Content route={route} /> : <NothingYet />;
  };
}

/** Greys what belongs to inputs that have since changed. */
function Dated({ children }: { children: ReactNode }): ReactNode {
  const stale = useEditorState((state) => !inspectedNetwork(state) && isStale(state));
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
  const phase = inspectedRun(state)?.phase ?? 'needs-waypoints';
  const [lacking, awaited] = inspectedNetwork(state)
    ? ['the network serves two sites', 'the sites are connected']
    : ['the route has a start and a goal', 'a first road is found'];
  if (phase === 'needs-waypoints') return `This sheet fills once ${lacking}.`;
  if (phase === 'searching') return `This sheet fills as soon as ${awaited}.`;
  return 'There is no road to show. The side panel says why.';
}

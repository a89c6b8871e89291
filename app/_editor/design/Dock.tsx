import { ChevronDown, ChevronUp } from 'lucide-react';
import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { IconButton } from '../../_ui/Button';
import { useEditorState } from '../context';
import styles from './dock.module.css';
import { DockEdge } from './DockEdge';
import { PointBar } from './PointBar';
import { SHEETS } from './sheets';
import { activeDesign } from './shown-line';
import { TakeOver } from './TakeOver';

/** Pixels. */
const USUAL_HEIGHT = 264;

/** The sheets about the chosen route, under the viewport. */
export function Dock(): ReactNode {
  const id = useId();
  const [chosen, setChosen] = useState(0);
  const [height, setHeight] = useState(USUAL_HEIGHT);
  const [wantsOpen, setOpen] = useState<boolean>();
  // The landscape keeps the room until there is a design to look into, or someone asks.
  const hasDesign = useEditorState((state) => (activeDesign(state)?.waypoints.length ?? 0) >= 2);
  const isOpen = wantsOpen ?? hasDesign;
  const { Sheet } = SHEETS[chosen];

  function choose(index: number): void {
    setChosen(index);
    setOpen(true);
    document.getElementById(`${id}-${index}`)?.focus();
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step) choose((chosen + step + SHEETS.length) % SHEETS.length);
  }

  return (
    <section className={styles.dock} aria-label="Route sheets">
      {isOpen && <DockEdge height={height} onResize={setHeight} />}
      <header>
        <div className={styles.tabs} role="tablist" aria-label="Sheets" onKeyDown={onKeyDown}>
          {SHEETS.map(({ label }, index) => (
            <button
              key={label}
              id={`${id}-${index}`}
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
          <Sheet />
        </div>
      )}
    </section>
  );
}

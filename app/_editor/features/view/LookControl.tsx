import { Layers, Trash2 } from 'lucide-react';
import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { latitudeOf } from '@/lib/landscape/sun';
import { changeScenario } from '@/lib/scenario/edits/scenario-edits';
import { keysOf } from '@/lib/scenario/number-spec';
import { CheckField, IconButton, SelectField } from '../../../_ui';
import { OVERLAY_LABELS, QUALITY_LABELS, ROAD_COLOUR_LABELS, useLook, type Look } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import { useHasPeople, useShownOverlay } from '../../parts/hooks';
import styles from './look.module.css';

const SWITCHES = {
  contours: 'Contours',
  trees: 'Trees',
  streams: 'Streams and lakes',
  labels: 'Labels',
  minimap: 'Minimap',
  frameRate: 'Frame rate',
};

/** How this browser draws the landscape: overlays, the sun and the quality. */
export function LookControl(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !isOpen) return;
    event.stopPropagation();
    setOpen(false);
    button.current?.focus();
  }

  return (
    <div className={styles.control} onKeyDown={closeOnEscape}>
      <IconButton
        ref={button}
        icon={Layers}
        label="Look of the landscape"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      />
      {isOpen && <LookSettings />}
    </div>
  );
}

function LookSettings(): ReactNode {
  const look = useLook();
  const { landscape } = useEditor();
  const shownOverlay = useShownOverlay();
  const hasPeople = useHasPeople();
  const overlays = Object.entries(OVERLAY_LABELS).filter(([id]) => hasPeople || id !== 'population');
  const set = (change: Partial<Look>): void => void useLook.setState(change);
  const date = new Date(Date.UTC(2025, 0, look.day)).toLocaleDateString('en-GB', {
    day: 'numeric',
    month: 'short',
    timeZone: 'UTC',
  });
  const time = [Math.floor(look.hour), Math.round(60 * (look.hour % 1))]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
  return (
    <section className={styles.settings} aria-label="Look of the landscape">
      <SelectField
        label="Ground"
        options={Object.fromEntries(overlays) as typeof OVERLAY_LABELS}
        value={shownOverlay}
        onChange={(overlay) => set({ overlay })}
      />
      <SelectField
        label="Road"
        options={ROAD_COLOUR_LABELS}
        value={look.roadColour}
        onChange={(roadColour) => set({ roadColour })}
      />
      <PhotoSwitch />
      {keysOf(SWITCHES).map((key) => (
        <CheckField
          key={key}
          label={SWITCHES[key]}
          checked={look[key]}
          onChange={(on) => set({ [key]: on })}
        />
      ))}
      <Slider
        label="Solar time"
        shown={time}
        range={[0, 24, 0.25]}
        value={look.hour}
        onChange={(hour) => set({ hour })}
      />
      <Slider
        label="Date"
        shown={date}
        range={[1, 365, 1]}
        value={look.day}
        onChange={(day) => set({ day })}
      />
      {latitudeOf(landscape) === undefined && (
        <Slider
          label="Latitude"
          shown={`${Math.abs(look.latitude)}° ${look.latitude < 0 ? 'S' : 'N'}`}
          range={[-90, 90, 1]}
          value={look.latitude}
          onChange={(latitude) => set({ latitude })}
        />
      )}
      <SelectField
        label="Quality"
        options={QUALITY_LABELS}
        value={look.quality}
        onChange={(quality) => set({ quality })}
      />
    </section>
  );
}

interface SliderProps {
  label: string;
  shown: string;
  range: [min: number, max: number, step: number];
  value: number;
  onChange(value: number): void;
}

function Slider({ label, shown, range: [min, max, step], value, onChange }: SliderProps): ReactNode {
  const id = useId();
  return (
    <div className={styles.slider}>
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="range"
        {...{ min, max, step, value }}
        aria-valuetext={shown}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <span aria-hidden>{shown}</span>
    </div>
  );
}

/** The switch is this browser's own. Removing the photo is an edit, which everyone sees. */
function PhotoSwitch(): ReactNode {
  const { doc } = useEditor();
  const name = useEditorState((state) => state.scenario.photo?.name);
  const isShown = useLook((look) => look.photo);
  if (name === undefined) return null;
  return (
    <div className={styles.photo} title={name}>
      <CheckField label="Photo" checked={isShown} onChange={(photo) => void useLook.setState({ photo })} />
      <IfEditing>
        <IconButton
          icon={Trash2}
          label={`Remove “${name}” for everyone`}
          onClick={() => changeScenario(doc, { photo: undefined })}
        />
      </IfEditing>
    </div>
  );
}

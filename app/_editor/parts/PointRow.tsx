import { use, type ClipboardEvent, type ReactNode } from 'react';
import { isPosition, readPosition } from '@/lib/formats/coordinates';
import { toMillimetre, type Point } from '@/lib/geometry/point';
import { COORDINATE } from '@/lib/scenario/records/geometry';
import { Fault, parseTypedNumber, ReadOnly, showNotice, useDraft } from '../../_ui';
import controls from '../../_ui/controls.module.css';
import { useEditor } from '../context';
import styles from './panels.module.css';

const AXES = ['x', 'y'] as const;
/** Of a coordinate that still fits beside the other. */
const MOST_LETTERS_ABREAST = 10;

interface PointRowProps {
  label: string;
  mark: string;
  /** Absent for a point that is not there yet. */
  point?: Point;
  selected?: boolean;
  onPoint(point: Point): void;
  children: ReactNode;
}

/** Takes x and y together: with only one of them changed, the point may lie in a hole. */
export function PointRow({ label, mark, point, selected, onPoint, children }: PointRowProps): ReactNode {
  const shown = point && toMillimetre(point);
  const draft = useDraft({ x: String(shown?.x ?? ''), y: String(shown?.y ?? '') }, (typed) => {
    const [x, y] = AXES.map((axis) => parseTypedNumber(typed[axis], { ...COORDINATE, label: axis }));
    onPoint({ x, y });
  });
  const readOnly = use(ReadOnly);
  const isComplete = AXES.every((axis) => draft.value[axis].trim() !== '');
  const editor = useEditor();

  function pastePair(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text');
    if (readOnly || !isPosition(text)) return;
    event.preventDefault();
    editor.attempt(() => {
      const { point: pasted, reading } = readPosition(text, editor.landscape);
      onPoint(toMillimetre(pasted));
      draft.discard();
      showNotice('brief', `Read as ${reading}.`);
    });
  }

  return (
    <li
      className={styles.point}
      data-selected={selected}
      data-stacked={AXES.some((axis) => String(shown?.[axis] ?? '').length > MOST_LETTERS_ABREAST)}
      onBlur={({ currentTarget, relatedTarget }) => {
        const movesToOtherAxis =
          relatedTarget instanceof HTMLInputElement && currentTarget.contains(relatedTarget);
        if (!movesToOtherAxis && (point || isComplete)) draft.leave();
      }}
    >
      <span className={styles.mark} data-new={!point} title={label}>
        {mark}
      </span>
      {AXES.map((axis) => (
        <label
          key={axis}
          className={controls.box}
          title={`${axis === 'x' ? 'Easting' : 'Northing'}. ${COORDINATE.help}`}
        >
          {axis}
          <input
            aria-label={`${label} ${axis}`}
            autoComplete="off"
            readOnly={readOnly}
            value={draft.value[axis]}
            onChange={({ target }) => draft.type({ ...draft.value, [axis]: target.value })}
            {...draft.inputProps}
            onPaste={pastePair}
          />
        </label>
      ))}
      {children}
      <Fault className={controls.fault}>{draft.fault}</Fault>
    </li>
  );
}

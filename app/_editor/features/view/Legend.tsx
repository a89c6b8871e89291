import type { ReactNode } from 'react';
import { useUnits, type Units } from '../../../_ui';
import {
  contourIntervalOf,
  DENSITY_CLASSES,
  HEIGHT_TINTS,
  ROAD_CLASSES,
  SLOPE_CLASSES,
  useLook,
} from '../../../_viewport';
import { useEditor } from '../../context';
import { useShownOverlay } from '../../parts/hooks';
import styles from './look.module.css';

type KeyClass = { colour: string; label: string };

/** What the colours of the overlays mean. */
export function Legend(): ReactNode {
  const units = useUnits();
  const { range } = useEditor().landscape;
  const hasContours = useLook((look) => look.contours);
  const overlay = useShownOverlay();
  const roadColour = useLook((look) => look.roadColour);
  const heights = HEIGHT_TINTS.map((colour, index) => ({
    colour,
    label: index % (HEIGHT_TINTS.length - 1) === 0 ? units.number(index ? range.max : range.min, 'm') : '',
  }));
  return (
    <>
      {overlay === 'slope' && (
        <Key
          title="Slope of the ground, from %"
          classes={SLOPE_CLASSES.map(({ from, colour }) => ({ colour, label: String(from) }))}
        />
      )}
      {overlay === 'height' && <Key title={units.heading('Height', 'm')} classes={heights} />}
      {overlay === 'population' && (
        <Key
          title={`People ${units.symbol('per km²')}, from`}
          classes={DENSITY_CLASSES.map(({ from, colour }) => ({
            colour,
            label: densityLabel(units.toShown(from, 'per km²')),
          }))}
        />
      )}
      {roadColour === 'grade' && (
        <Key
          title="Grade of the road, from"
          classes={ROAD_CLASSES.grade.map(({ from, colour }) => ({
            colour,
            label: from === 0 ? '0 %' : String(from),
          }))}
        />
      )}
      {roadColour === 'earthworks' && <Key title="Depth of the earthworks" classes={depthClasses(units)} />}
      {hasContours && (
        <p className={styles.key}>Contours every {units.cell(contourIntervalOf(range, units.lengthSize))}</p>
      )}
    </>
  );
}

function densityLabel(density: number): string {
  const round = Number(density.toPrecision(2));
  return round < 1000 ? String(round) : `${round / 1000} k`;
}

/** The outer classes have no limit, so they say which side is which. */
function depthClasses(units: Units): KeyClass[] {
  const [, fill, , cut, deepCut] = ROAD_CLASSES.earthworks;
  const labels = [
    'Fill',
    units.amount(-fill.from, 'm'),
    `±${units.number(cut.from, 'm')}`,
    units.amount(deepCut.from, 'm'),
    'Cut',
  ];
  return ROAD_CLASSES.earthworks.map(({ colour }, index) => ({ colour, label: labels[index] }));
}

function Key({ title, classes }: { title: string; classes: readonly KeyClass[] }): ReactNode {
  return (
    <figure className={styles.key}>
      <figcaption>{title}</figcaption>
      <ul>
        {classes.map(({ colour, label }) => (
          <li key={colour} style={{ borderColor: colour }}>
            {label}
          </li>
        ))}
      </ul>
    </figure>
  );
}

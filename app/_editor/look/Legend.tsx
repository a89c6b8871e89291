import type { ReactNode } from 'react';
import { formatNumber } from '../../_ui/format';
import { DENSITY_CLASSES, HEIGHT_TINTS, SLOPE_CLASSES } from '../../_viewport/ground/overlays';
import { useLook } from '../../_viewport/look';
import { ROAD_CLASSES } from '../../_viewport/road/road-colours';
import { useEditor } from '../context';
import { useShownOverlay } from '../people/people';
import styles from './look.module.css';

/** What the colours of the overlays mean. */
export function Legend(): ReactNode {
  const { min, max } = useEditor().landscape.range;
  const overlay = useShownOverlay();
  const roadColour = useLook((look) => look.roadColour);
  const heights = HEIGHT_TINTS.map((colour, index) => ({
    colour,
    label: index % (HEIGHT_TINTS.length - 1) === 0 ? formatNumber(index ? max : min) : '',
  }));
  return (
    <>
      {overlay === 'slope' && (
        <Key
          title="Slope of the ground, from %"
          classes={SLOPE_CLASSES.map(({ from, colour }) => ({ colour, label: String(from) }))}
        />
      )}
      {overlay === 'height' && <Key title="Height, m" classes={heights} />}
      {overlay === 'population' && (
        <Key
          title="People to a km², from"
          classes={DENSITY_CLASSES.map(({ from, colour }) => ({
            colour,
            label: from < 1000 ? String(from) : `${from / 1000} k`,
          }))}
        />
      )}
      {roadColour !== 'plain' && (
        <Key
          title={roadColour === 'grade' ? 'Grade of the road, from' : 'Depth of the earthworks'}
          classes={ROAD_CLASSES[roadColour]}
        />
      )}
    </>
  );
}

function Key({
  title,
  classes,
}: {
  title: string;
  classes: readonly { colour: string; label: string }[];
}): ReactNode {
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

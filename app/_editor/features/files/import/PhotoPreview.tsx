import type { ReactNode } from 'react';
import { depthOf, widthOf, type Grid } from '@/lib/terrain/height-field';
import type { ReadPhoto } from '@/lib/background/photo-job';
import { formatNumber } from '../../../../_ui/format';
import { useUnits } from '../../../../_ui/use-units';
import styles from './import.module.css';

/** The photo within the terrain's outline, north up, and what was assumed in reading it. */
export function PhotoPreview({ photo, terrain }: { photo: ReadPhoto; terrain: Grid }): ReactNode {
  const units = useUnits();
  const { west, south, east, north } = photo.box;
  const [across, down] = [widthOf(terrain), depthOf(terrain)];
  const show = (image: SVGImageElement): (() => void) => {
    const address = URL.createObjectURL(photo.picture);
    image.setAttribute('href', address);
    return () => URL.revokeObjectURL(address);
  };
  return (
    <figure className={styles.preview}>
      <svg
        viewBox={`0 0 ${across} ${down}`}
        role="img"
        aria-label={`Where ${photo.name} lies on the terrain`}
      >
        <rect width={across} height={down} />
        <image
          ref={show}
          x={west - terrain.west}
          y={terrain.south + down - north}
          width={east - west}
          height={north - south}
          preserveAspectRatio="none"
        />
      </svg>
      <figcaption>
        <p>
          “{photo.name}” covers {units.length(east - west)} × {units.length(north - south)} of the terrain, in{' '}
          {formatNumber(photo.width)} × {formatNumber(photo.height)} pixels of{' '}
          {units.cell((east - west) / photo.width)}.
        </p>
        {photo.notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
      </figcaption>
    </figure>
  );
}

import { useRef, type ReactNode } from 'react';
import { cursorOn } from '@/lib/editor/charts';
import { layerAt } from '@/lib/land';
import {
  completeStandard,
  nearestTo,
  outlineSection,
  type Road,
  type Standard,
  type Station,
} from '@/lib/road';
import type { DesignSettings } from '@/lib/scenario/records/design-settings';
import { useUnits } from '../../../../_ui';
import { useEditor, useEditorState } from '../../../context';
import styles from './charts.module.css';
import { pixelsOf, Scale } from './scale';
import { SectionShapes } from './SectionShapes';
import { useSize, type Size } from './StationChart';
import { StrataKey } from './Strata';

/** Metres. The model gives neither a tunnel nor a pier a shape, so these only say what is there. */
const TUNNEL_HEIGHT = 6.5;
const PIER_WIDTH = 1.5;
/** Pixels under the drawing, for its scale. */
const AXIS_HEIGHT = 16;

/** Across the road at the cursor, looking towards the goal, at one scale in both directions. */
export function CrossSection({ road, design }: { road: Road; design: DesignSettings }): ReactNode {
  const units = useUnits();
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const station = useEditorState((state) => nearestTo(road.stations, cursorOn(state, road.length)));
  return (
    <section className={styles.beside} aria-label="Cross-section">
      <h3>Cross-section at {units.station(station.s)}</h3>
      <div ref={frame} className={styles.frame}>
        {size && size.width > 0 && size.height > 2 * AXIS_HEIGHT && (
          <Drawing station={station} standard={completeStandard(design.standard)} size={size} />
        )}
      </div>
      <Figures station={station} />
      <SideFigures station={station} />
    </section>
  );
}

function Drawing({
  station,
  standard,
  size,
}: {
  station: Station;
  standard: Standard;
  size: Size;
}): ReactNode {
  const units = useUnits();
  const { field } = useEditor().landscape;
  const outline = outlineSection(field, standard, station);
  const { ground, built } = outline;
  const top = station.z + (station.kind === 'tunnel' ? TUNNEL_HEIGHT : 0);
  const levels = [top, station.ground, ...built.map(({ z }) => z)];
  const [low, high] = [Math.min(...levels) - 3, Math.max(...levels) + 3];
  const reach = Math.max(...[...ground, ...built].map(({ offset }) => Math.abs(offset)));
  const height = size.height - AXIS_HEIGHT;
  const perMetre = Math.min(size.width / (2 * reach), height / (high - low));
  const [across, up] = [size.width, height].map((pixels) => pixels / perMetre / 2);
  const x = new Scale(-across, across, 0, size.width);
  const y = new Scale((low + high) / 2 - up, (low + high) / 2 + up, height, 0);
  const [left, right] = [built[0], built[built.length - 1]];
  const [level, crown] = [y.toPixel(station.z), y.toPixel(top)];
  const radius = ((right.offset - left.offset) / 2 + 0.5) * perMetre;
  const spring = (level + crown) / 2;

  return (
    <svg aria-hidden>
      <svg width={size.width} height={height}>
        <SectionShapes
          outline={outline}
          lanes={standard.lanes}
          strata={station.strata}
          x={x}
          y={y}
          isOnGround={station.kind === 'road'}
        >
          {station.kind === 'tunnel' && (
            <path
              className={styles.bore}
              d={`M${x.toPixel(left.offset - 0.5)} ${y.toPixel(left.z)}V${spring}a${radius} ${spring - crown} 0 0 1 ${2 * radius} 0V${y.toPixel(right.z)}Z`}
            />
          )}
          {station.kind === 'bridge' && (
            <>
              <path
                className={styles.piers}
                strokeWidth={PIER_WIDTH * perMetre}
                d={`M${x.toPixel(0)} ${level}V${y.toPixel(station.ground)}`}
              />
              <polyline
                className={styles.bridge}
                transform="translate(0 3)"
                points={pixelsOf(
                  x,
                  y,
                  built.map(({ offset, z }) => [offset, z]),
                )}
              />
            </>
          )}
        </SectionShapes>
      </svg>
      {x
        .ticks(40, units.lengthSize)
        .filter((offset) => (across - Math.abs(offset)) * perMetre > AXIS_HEIGHT)
        .map((offset) => (
          <text key={offset} x={x.toPixel(offset)} y={size.height - 3} textAnchor="middle">
            {offset === 0
              ? units.amount(0, 'm')
              : `${units.number(Math.abs(offset), 'm')} ${offset < 0 ? 'L' : 'R'}`}
          </text>
        ))}
    </svg>
  );
}

function Figures({ station: { kind, z, ground, cut, fill, wall, strata } }: { station: Station }): ReactNode {
  const units = useUnits();
  if (kind === 'tunnel')
    return (
      <p>
        Tunnel, under {units.amount(ground - z, 'm', 1)} of cover
        {strata && `, in ${layerAt(strata, ground - z).name}`}
      </p>
    );
  if (kind === 'bridge') return <p>Bridge, {units.amount(z - ground, 'm', 1)} above the ground</p>;
  return (
    <ul className={styles.key}>
      <li>
        <i className={styles.cutKey} /> Cut {units.amount(cut, 'm²')}
      </li>
      <li>
        <i className={styles.fillKey} /> Fill {units.amount(fill, 'm²')}
      </li>
      {wall > 0 && <li>Wall {units.amount(wall, 'm', 1)}</li>}
      <StrataKey places={[{ strata }]} />
    </ul>
  );
}

/** Nothing under a standard with no crossfall, widening or sight. */
function SideFigures({ station }: { station: Station }): ReactNode {
  const units = useUnits();
  const {
    leftCrossfall,
    rightCrossfall = 0,
    leftWidening = 0,
    rightWidening = 0,
    leftBerm = 0,
    rightBerm = 0,
  } = station;
  const [widening, berm] = [leftWidening + rightWidening, leftBerm + rightBerm];
  if (leftCrossfall === undefined && widening + berm === 0) return null;
  return (
    <ul className={styles.key}>
      {leftCrossfall !== undefined && (
        <li>
          Crossfall {units.signed(leftCrossfall, '%', 1)}, {units.signed(rightCrossfall, '%', 1)}
        </li>
      )}
      {widening > 0 && <li>Widened {units.amount(widening, 'm', 1)}</li>}
      {berm > 0 && <li>Sight berm {units.amount(berm, 'm', 1)}</li>}
    </ul>
  );
}

import type { ReactNode } from 'react';
import { clamp } from '@/lib/geometry/clamp';
import { placeAt, pointsCovering, roadSection, traceSection, type LongSection } from '@/lib/road';
import { formatSigned, useUnits } from '../../../_ui';
import charts from '../sheets/charts/charts.module.css';
import { levelScale, LongSectionDrawing } from '../sheets/charts/LongSectionDrawing';
import { Scale } from '../sheets/charts/scale';
import { STATION_GAP, StationAxis, type Plot } from '../sheets/charts/StationChart';
import { StrataKey } from '../sheets/charts/Strata';
import styles from './report.module.css';
import { Sheet, SHEET_WIDTH, titleFor } from './Sheet';
import type { NamedLine, Subject } from './subject';

/** Metres of road on a sheet, until there would be too many. */
const SHEET_LENGTH = 6000;
const MOST_SHEETS = 12;
/** Pixels. */
const PLOT = { left: 84, right: SHEET_WIDTH - 22, height: 500 };
const ROW_HEIGHT = 18;

export function SectionSheets({ subject, line }: { subject: Subject; line: NamedLine }): ReactNode {
  const units = useUnits();
  const { road, points } = line;
  const section = road ? roadSection(road) : traceSection(subject.land.field, points);
  const count = clamp(Math.ceil(section.length / SHEET_LENGTH), 1, MOST_SHEETS);
  return Array.from({ length: count }, (_, index) => {
    const [from, to] = [index, index + 1].map((end) => (section.length * end) / count);
    const plot = { x: new Scale(from, to, PLOT.left, PLOT.right), height: PLOT.height };
    const title = titleFor(
      subject,
      line,
      `${units.words('Long section')}, ${units.station(from)} to ${units.station(to)}`,
    );
    return (
      <Sheet key={index} subject={subject} title={title}>
        <figure>
          <svg width={SHEET_WIDTH} height={PLOT.height + 4.5 * ROW_HEIGHT} role="img" aria-label={title}>
            <StationAxis plot={plot} />
            <LongSectionDrawing plot={plot} y={levelScale(section, plot)} section={section} road={road} />
            <Levels plot={plot} section={section} />
          </svg>
          <figcaption className={charts.key}>
            {road && (
              <>
                <span>
                  <i className={charts.cutKey} /> Cut
                </span>
                <span>
                  <i className={charts.fillKey} /> Fill
                </span>
                <StrataKey places={road.stations} Item="span" />
              </>
            )}
            <span>
              {units.words('Levels')} and radii are in {units.lengthName}. Curves to the left stand above the
              line.
            </span>
            {!!road?.breaches.length && (
              <span className={styles.broken}>A rule is broken in each yellow stretch.</span>
            )}
          </figcaption>
        </figure>
      </Sheet>
    );
  });
}

/** The figures under each station of the axis. */
function Levels({ plot: { x, height }, section }: { plot: Plot; section: LongSection }): ReactNode {
  const units = useUnits();
  const stations = x.ticks(STATION_GAP, units.lengthSize);
  const groundAt = (s: number): number => {
    const around = pointsCovering(section.points, { from: s, to: s });
    const ground = around.map((point) => ({ ...point, z: point.ground }));
    return placeAt(ground, s).z;
  };
  const roadAt = (s: number): number => placeAt(section.points, s).z;
  const rows: Record<string, (s: number) => string> = {
    Road: (s) => units.number(roadAt(s), 'm', 1),
    Ground: (s) => units.number(groundAt(s), 'm', 1),
    Difference: (s) => formatSigned(units.toShown(roadAt(s) - groundAt(s), 'm'), 1),
  };
  return Object.entries(rows).map(([label, valueAt], row) => (
    <g key={label} transform={`translate(0 ${height + (row + 1) * ROW_HEIGHT + 2})`}>
      <line className={charts.grid} x2={SHEET_WIDTH} />
      <text y={13}>{label}</text>
      {stations.map((s) => (
        <text key={s} className={charts.note} x={x.toPixel(s)} y={13} textAnchor="middle">
          {valueAt(s)}
        </text>
      ))}
    </g>
  ));
}

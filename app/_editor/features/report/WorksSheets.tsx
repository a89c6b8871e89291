import type { ReactNode } from 'react';
import { roadsOf, landTakeOf, usualTerrainError, WIDEST_SPACING } from '@/lib/road';
import { useUnits } from '../../../_ui';
import { CrossingTable } from '../sheets/tables/Crossings';
import { HaulTable } from '../sheets/tables/HaulTable';
import { LandTable } from '../sheets/tables/LandTake';
import { MassHaulFigure } from './MassHaulFigure';
import styles from './report.module.css';
import { Sheet, titleFor } from './Sheet';
import type { Subject } from './subject';

const MOST_MOVES = { road: 14, branch: 6 };

/** The crossing schedule, and what earth goes where. */
export function ScheduleSheets({ subject, currency }: { subject: Subject; currency: string }): ReactNode {
  const units = useUnits();
  const { lines, network } = subject.chosen;
  const { zones, drainage } = subject.land;
  const crossed = lines.filter(({ road }) => road?.crossings?.length);
  const hauled = lines.filter(({ road }) => road?.haul?.moves.length);
  return (
    <>
      {drainage && crossed.length > 0 && (
        <Sheet subject={subject} title="Crossing schedule">
          {crossed.map((line, index) => (
            <div key={index}>
              {network && <h3>{line.name}</h3>}
              <CrossingTable crossings={line.road?.crossings ?? []} zones={zones} currency={currency} />
            </div>
          ))}
          <p className={styles.small}>
            Floods are by the rational method, for {units.settingText(drainage.rainfall, 'mm/h')} in the
            heaviest hour and a runoff coefficient of {drainage.runoff}. Culverts are sized after FHWA’s
            HDS-5. A bridge is in the bill as a structure. Catchments under{' '}
            {units.amount(drainage.leastCatchment, 'ha')} are left to the ditches.
          </p>
        </Sheet>
      )}
      {hauled.length > 0 && (
        <Sheet subject={subject} title="Movement of earth">
          {hauled.map((line, index) => (
            <div key={index}>
              {!network && line.road && <MassHaulFigure road={line.road} />}
              <h3>{titleFor(subject, line, 'The largest moves')}</h3>
              <HaulTable
                moves={line.road?.haul?.moves ?? []}
                most={MOST_MOVES[network ? 'branch' : 'road']}
                branches={line.branches}
              />
            </div>
          ))}
          <p className={styles.small}>Volumes are compacted, but what is unfit for fill is as it lay.</p>
        </Sheet>
      )}
    </>
  );
}

/** Nothing where no option takes land from a zone or a parcel. */
export function LandOfOptions({ subject: { options, land, scenario } }: { subject: Subject }): ReactNode {
  const columns = options.flatMap(({ letter, lines, rules: { design } }) => {
    const roads = roadsOf(lines);
    return design
      ? { name: `Option ${letter}`, roads, takes: landTakeOf(land.field, design.standard, roads, scenario) }
      : [];
  });
  if (columns.every(({ takes }) => takes.length === 0)) return null;
  return (
    <>
      <h3>Land taken</h3>
      <LandTable options={columns} />
    </>
  );
}

/** What the estimate rests on, and what is not in it. */
export function Basis({ subject: { chosen, land, scenario } }: { subject: Subject }): ReactNode {
  const units = useUnits();
  const prices = chosen.rules.design?.prices;
  const unpriced = Object.entries({
    geology: land.geology,
    haul: prices?.haul || undefined,
    'stream crossings': land.drainage,
    land: prices?.land ?? land.parcels,
  }).flatMap(([name, given]) => (given === undefined ? name : []));
  const error = units.cell(scenario.terrainError ?? usualTerrainError(land.field));
  return (
    <>
      <h3>Basis of the estimate</h3>
      <p className={styles.basis}>
        This is a feasibility estimate, for choosing between corridors. Quantities come from cross-sections at
        most {units.amount(WIDEST_SPACING, 'm')} apart, and are no more exact than the terrain.
        {prices &&
          ` The range is from the low and high of each rate, and an error of ${error} in the terrain’s heights` +
            `${scenario.terrainError === undefined ? ', which is guessed from its spacing' : ''}. The carbon in an estimate is that of the works alone.`}
        {unpriced.length > 0 && ` Not priced: ${unpriced.join(', ')}.`} A survey and a ground investigation
        must come before detailed design.
      </p>
    </>
  );
}

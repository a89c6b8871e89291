import { useMemo, type ReactNode } from 'react';
import { onTerrain } from '@/lib/landscape/drape';
import { pointsCovering, type Road } from '@/lib/road';
import { BREACH_COLOURS } from './colours';
import { Strokes } from './Strokes';
import { useView } from './view';

/** Highlights the stretches of a road that break a rule. */
export function BreachLayer({ road }: { road: Road }): ReactNode {
  const { field } = useView().landscape;
  const lines = useMemo(
    () =>
      road.breaches.map(({ from, to }) =>
        // A metre more, so that a breach at a single station has a length.
        pointsCovering(road.stations, { from: from - 1, to: to + 1 }).map((station) =>
          onTerrain(field, station),
        ),
      ),
    [field, road],
  );
  return (
    <>
      <Strokes lines={lines} colour={BREACH_COLOURS.edge} width={17} order={28} throughGround />
      <Strokes lines={lines} colour={BREACH_COLOURS.wash} width={13} order={29} throughGround />
    </>
  );
}

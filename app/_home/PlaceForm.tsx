import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { hasTiles } from '@/lib/collab/tiles-api';
import { keysOf } from '@/lib/scenario/number-spec';
import { PLACE_NUMBERS, placeSchema, type Place } from '@/lib/scenario/records/import-settings';
import { Button, Fault, NumberField, useUnits } from '../_ui';
import styles from './home.module.css';
import { parseDegreePair, parseDegrees } from './typed-degrees';

/** Metres. */
const USUAL_SIZE = 10_000;
const HINTS = { latitude: 'such as 42.54', longitude: 'such as 1.72' };

/** For those with no elevation file. A server whose map tiles are off shows nothing. */
export function PlaceForm({ onPlace }: { onPlace(place: Place): void }): ReactNode {
  const units = useUnits();
  const [values, setValues] = useState<Partial<Place>>({ size: USUAL_SIZE });
  const [isIncomplete, setIncomplete] = useState(false);
  // The list of scenarios says so where the server cannot be reached.
  const { data: isAvailable } = useQuery({ queryKey: ['has-tiles'], queryFn: () => hasTiles() });

  function change(changed: Partial<Place>): void {
    setValues({ ...values, ...changed });
    setIncomplete(false);
  }

  if (!isAvailable) return null;
  return (
    <form
      className={styles.place}
      aria-label="Terrain of a place"
      onPaste={(event) => {
        const pair = parseDegreePair(event.clipboardData.getData('text'));
        if (!pair) return;
        event.preventDefault();
        change(pair);
      }}
      onSubmit={(event) => {
        event.preventDefault();
        const empty = [...event.currentTarget.querySelectorAll('input')].find(({ value }) => value === '');
        setIncomplete(empty !== undefined);
        if (empty) empty.focus();
        else onPlace(placeSchema.parse(values));
      }}
    >
      <h3>Fetch the terrain of a place</h3>
      {keysOf(PLACE_NUMBERS).map((key) => (
        <NumberField
          key={key}
          spec={PLACE_NUMBERS[key]}
          value={values[key]}
          parse={key === 'size' ? undefined : (text) => parseDegrees(text, key)}
          onChange={(value) => change({ [key]: value })}
          empty={{
            label:
              key === 'size'
                ? `such as ${Number(units.toShown(USUAL_SIZE, 'm').toPrecision(1))}`
                : HINTS[key],
            onClear: () => change({ [key]: undefined }),
          }}
        />
      ))}
      {isIncomplete && <Fault className="error">Give a latitude, a longitude and a size.</Fault>}
      <div className="row">
        <Button type="submit" usesFields>
          Fetch the terrain
        </Button>
      </div>
    </form>
  );
}

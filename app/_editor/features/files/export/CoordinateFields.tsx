import { useState, type ReactNode } from 'react';
import type { ExportChoices } from '@/lib/formats/export/target';
import type { Frame } from '@/lib/terrain/terrain';
import { SelectField, TextField } from '../../../../_ui';
import styles from './export.module.css';

const UNITS = { m: 'Metres', ft: 'Feet', 'us-ft': 'US survey feet' };

/** The editor's own metres. */
export const FIRST_CHOICES: ExportChoices = { crs: 'terrain' };

/** Another system is chosen, and its code is yet to be typed. */
export const NO_CODE = '';

interface CoordinateFieldsProps {
  frame: Frame;
  choices: ExportChoices;
  onChange(choices: ExportChoices): void;
}

/** The system and the unit of an export. */
export function CoordinateFields({ frame, choices, onChange }: CoordinateFieldsProps): ReactNode {
  const { crs, sourceCrs } = frame;
  const [system, setSystem] = useState('terrain');
  const differs = sourceCrs && (sourceCrs.name !== crs?.name || sourceCrs.unit !== 1);
  const systems = {
    terrain: `As in the editor: ${crs?.name ?? 'a local grid'}`,
    ...(differs && { source: `As in the terrain's file: ${sourceCrs.name}` }),
    ...(crs && { other: 'Another, by its code…' }),
  };
  const isOwn = choices.crs === 'terrain';
  const units = isOwn ? UNITS : { own: "The system's own", ...UNITS };
  return (
    <div className={styles.coordinates}>
      <SelectField<string>
        label="Coordinate system"
        options={systems}
        value={system}
        onChange={(chosen) => {
          setSystem(chosen);
          onChange({ ...choices, crs: chosen === 'other' ? NO_CODE : chosen });
        }}
      />
      {system === 'other' && (
        <TextField
          label="Code"
          help="Such as EPSG:25832. GeoJSON is then written in it too."
          maxLength={30}
          value={choices.crs ?? NO_CODE}
          onChange={(code) => onChange({ ...choices, crs: code.trim().replace(/^\d+$/, 'EPSG:$&') })}
        />
      )}
      <SelectField
        label="Unit"
        options={units as Record<keyof typeof UNITS | 'own', string>}
        value={choices.unit ?? (isOwn ? 'm' : 'own')}
        onChange={(unit) => onChange({ ...choices, unit: unit === 'own' ? undefined : unit })}
      />
    </div>
  );
}

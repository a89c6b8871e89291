import { Fragment, useState, type ReactNode } from 'react';
import { TERRAIN_COORDINATES, type FeatureChoices, type Topic } from '@/lib/formats/features/feature';
import { keysOf } from '@/lib/scenario/number-spec';
import { CheckField, SelectField, TextField } from '../../../../_ui';

const CODE_PAGES: Record<string, string> = {
  '': 'As the file says',
  'windows-1252': 'Western European (1252)',
  'windows-1250': 'Central European (1250)',
  'windows-1251': 'Cyrillic (1251)',
  'windows-1253': 'Greek (1253)',
  'windows-1254': 'Turkish (1254)',
  'windows-1255': 'Hebrew (1255)',
  'windows-1256': 'Arabic (1256)',
  'windows-1257': 'Baltic (1257)',
  macintosh: 'Mac Roman',
  shift_jis: 'Japanese (Shift JIS)',
  gbk: 'Simplified Chinese (GBK)',
  big5: 'Traditional Chinese (Big5)',
  'euc-kr': 'Korean (EUC-KR)',
};

interface ChoiceFieldsProps {
  choices: FeatureChoices;
  /** A table's headings, where they do not say which hold the coordinates. */
  columns: string[];
  /** Only the fields that settle this. */
  topic?: Topic;
  except?: Topic;
  onChange(choices: FeatureChoices): void;
}

/** What the user may know better than the file. */
export function ChoiceFields({ choices, columns, topic, except, onChange }: ChoiceFieldsProps): ReactNode {
  const change = (values: FeatureChoices): void => onChange({ ...choices, ...values });
  const isOwn = choices.crs === TERRAIN_COORDINATES;
  const fields: Record<Topic, ReactNode> = {
    crs: (
      <>
        {!isOwn && (
          <TextField
            label="Coordinate system"
            help="An EPSG code, such as EPSG:25831. Empty for what the file says."
            maxLength={40}
            value={choices.crs ?? ''}
            onChange={(crs) => change({ crs: crs.trim() || undefined })}
          />
        )}
        <CheckField
          label="It is in the coordinates of the terrain's own file"
          checked={isOwn}
          onChange={(checked) => change({ crs: checked ? TERRAIN_COORDINATES : undefined })}
        />
      </>
    ),
    swapsAxes: (
      <CheckField
        label="It gives north before east"
        checked={choices.swapsAxes ?? false}
        onChange={(swapsAxes) => change({ swapsAxes })}
      />
    ),
    codePage: (
      <SelectField
        label="Code page"
        options={CODE_PAGES}
        value={choices.codePage ?? ''}
        onChange={(codePage) => change({ codePage: codePage || undefined })}
      />
    ),
    columns: columns.length > 0 && <ColumnFields choices={choices} columns={columns} onChange={change} />,
  };
  return keysOf(fields)
    .filter((each) => each === (topic ?? each) && each !== except)
    .map((each) => <Fragment key={each}>{fields[each]}</Fragment>);
}

/** The file is read again only once both are chosen. */
function ColumnFields({ choices, columns, onChange }: ChoiceFieldsProps): ReactNode {
  const [picked, setPicked] = useState({ x: choices.x ?? '', y: choices.y ?? '' });
  const options = { '': 'Choose…', ...Object.fromEntries(columns.map((heading) => [heading, heading])) };
  return keysOf(picked).map((axis) => (
    <SelectField<string>
      key={axis}
      label={axis === 'x' ? 'Easting or longitude' : 'Northing or latitude'}
      options={options}
      value={picked[axis]}
      onChange={(heading) => {
        const next = { ...picked, [axis]: heading };
        setPicked(next);
        if (next.x && next.y) onChange(next);
      }}
    />
  ));
}

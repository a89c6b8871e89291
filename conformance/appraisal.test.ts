import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { PROJECT } from '../testing/folders';
import { workedFigures } from '../testing/worked-appraisal';

test('Gnumeric works the formulas of the worked appraisal out to Trasa’s figures', () => {
  const sheet = join(PROJECT, 'docs', 'worked-appraisal.csv');
  const values = execFileSync(
    'ssconvert',
    ['--recalc', '--export-type=Gnumeric_stf:stf_csv', sheet, 'fd://1'],
    {
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    },
  );
  const rows = Papa.parse<string[]>(values).data;
  for (const [label, figures] of Object.entries(workedFigures())) {
    const cells = rows
      .find(([first]) => first === label)
      .slice(1)
      .filter(Boolean)
      .map(Number);
    expect(
      cells.map((cell, index) => figures[index] / cell),
      label,
    ).toEqual(figures.map(() => expect.closeTo(1, 9)));
  }
});

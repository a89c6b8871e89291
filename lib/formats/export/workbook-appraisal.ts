import { COST_PARTS } from '../../appraisal';
import { COST_PART_LABELS, type AppraisalReport } from '../../scenario/appraisal-report';
import { keysOf, type NumberSpec } from '../../scenario/number-spec';
import { TRAFFIC_NUMBERS } from '../../scenario/records/traffic';
import type { Cell } from '../spreadsheet';
import { rounded } from './drawing';
import type { Figures } from './workbook-figures';

/** With each vehicle's time and fuel and every input, from which a reader can work the rest out again. */
export function appraisalSheets(
  { options, given, currency, ratesOf, base }: AppraisalReport,
  figures: Figures,
): { name: string; rows: Cell[][] }[] {
  const headings = figures.headed(
    'Option',
    ...COST_PARTS.map((part) => COST_PART_LABELS[part]),
    'Whole-life cost',
    'Net present value',
    'Benefit-cost ratio',
    'Chance of being best, %',
    'Break-even, vehicles a day',
    'Carbon, t CO2e',
    'Car, minutes',
    ['Car', 'l'],
    'Lorry, minutes',
    ['Lorry', 'l'],
    'Currency',
  );
  const rows = options.map((option): Cell[] => [
    option.name,
    ...[...COST_PARTS.map((part) => option[part]), option.total, option.netPresentValue].map((sum) =>
      rounded(sum, 0),
    ),
    figures.of(option.benefitCostRatio, undefined, 3),
    rounded(100 * option.chance, 1),
    figures.of(option.breakEven, undefined, 0),
    rounded(option.tonnes, 0),
    ...[option.car, option.lorry].flatMap(({ hours, litres }) => [
      rounded(60 * hours, 4),
      figures.of(litres, 'l', 5),
    ]),
    currency,
  ]);
  const inputs = keysOf(TRAFFIC_NUMBERS).map((key): Cell[] => {
    const { label, unit }: NumberSpec = TRAFFIC_NUMBERS[key];
    return [label, figures.setting(given[key], unit), figures.symbol(unit) || undefined];
  });
  return [
    { name: 'Appraisal', rows: [headings, ...rows] },
    {
      name: 'Appraisal inputs',
      rows: [
        ['Input', 'Value', 'Unit'],
        ...inputs,
        ['Set against', options[base].name],
        ['At the rates of', ratesOf],
      ],
    },
  ];
}

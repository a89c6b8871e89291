import { landTakeOf, type Road } from '../../road';
import { estimateFor } from '../../scenario/book-prices';
import { endsOf, HAUL_CLASS_LABELS, remarksOn, structureAt } from '../../scenario/schedules';
import type { Unit } from '../../scenario/units';
import { HECTARE } from '../../terrain/water/stream-network';
import { writeWorkbook, XLSX_TYPE, type Cell } from '../spreadsheet';
import { rounded, type Drawing, type DrawnRoute, type ExportFormat } from './drawing';
import type { Target } from './target';
import { appraisalSheets } from './workbook-appraisal';
import { Figures } from './workbook-figures';

type Designed = DrawnRoute & Required<Pick<DrawnRoute, 'design'>>;

/** A route, or all the branches of a network, with one estimate. */
interface Option {
  name: string;
  design: Designed['design'];
  lines: Designed[];
  roads: Road[];
}

/** In feet, its figures are in US units. */
export const WORKBOOK: ExportFormat = {
  label: 'Estimate and schedules',
  extension: '.xlsx',
  mediaType: XLSX_TYPE,
  usual: 'source',
  write(drawing, target) {
    const figures = new Figures(target.unit === 1 ? 'metric' : 'us');
    const designs = drawing.routes.filter((route): route is Designed => route.design !== undefined);
    const options = optionsOf(designs);
    return writeWorkbook([
      { name: 'Estimate', rows: estimateRows(drawing, options, figures) },
      { name: 'Crossings', rows: crossingRows(drawing, designs, figures, target) },
      { name: 'Haul', rows: haulRows(options, figures) },
      { name: 'Land', rows: landRows(drawing, options, figures) },
      ...(drawing.appraisal ? appraisalSheets(drawing.appraisal, figures) : []),
      { name: 'About', rows: aboutRows(drawing, target) },
    ]);
  },
};

function optionsOf(designs: Designed[]): Option[] {
  return designs.flatMap((route) => {
    const { name, network, design } = route;
    const lines = network === undefined ? [route] : designs.filter((other) => other.network === network);
    if (lines[0] !== route) return [];
    return { name: network ?? name, design, lines, roads: lines.map((line) => line.design.road) };
  });
}

function estimateRows(
  { terrain, scenario = { zones: [] } }: Drawing,
  options: Option[],
  figures: Figures,
): Cell[][] {
  const rows = options.flatMap(({ name, design, roads }) => {
    const estimate = estimateFor(scenario, terrain.field, design, roads);
    if (!estimate) return [];
    const sum = (label: string, cost: number, carbon?: number): Cell[] => [
      label,
      undefined,
      undefined,
      undefined,
      rounded(cost, 0),
      figures.of(carbon, undefined, 0),
    ];
    return [
      ...estimate.lines.map(({ label, quantity, unit, cost, carbon }) => {
        const amount = figures.toShown(quantity, unit);
        const rate = amount > 0 ? rounded(cost / amount, 4) : undefined;
        return [label, rounded(amount, 2), figures.symbol(unit), rate, rounded(cost, 0), rounded(carbon, 0)];
      }),
      sum('Cost of the works', estimate.works, estimate.carbon),
      ...estimate.additions.map(({ name: label, percent, cost }) => sum(`${label}, ${percent} %`, cost)),
      sum('Total estimate', estimate.total),
      ...Object.entries(estimate.range).map(([level, cost]) => sum(`Works, ${level.toUpperCase()}`, cost)),
      ...estimate.weights.map(({ label, cost }) => sum(`Not in the estimate: ${label}`, cost)),
    ].map((row) => [name, ...row, design.currency, estimate.date]);
  });
  return [
    ['Option', 'Item', 'Quantity', 'Unit', 'Rate', 'Amount', 'Carbon, kg CO2e', 'Currency', 'Price date'],
    ...rows,
  ];
}

function crossingRows(
  { scenario }: Drawing,
  designs: Designed[],
  figures: Figures,
  { place }: Target,
): Cell[][] {
  const rows = designs.flatMap(({ name, design }) =>
    (design.road.crossings ?? []).map((crossing) => {
      const { s, zone, catchment, flow, bed, z, culvert, fordLength, freeboard, cost } = crossing;
      const { x, y } = place(crossing, 2);
      const lengths = [
        bed,
        z,
        culvert?.length ?? fordLength,
        culvert?.headwater,
        culvert?.cover,
        culvert?.drop,
        freeboard,
      ];
      return [
        name,
        figures.of(s, 'm'),
        x,
        y,
        zone === undefined ? undefined : scenario?.zones[zone]?.name,
        figures.of(catchment, 'ha', 1),
        figures.of(flow, 'm³/s'),
        structureAt(crossing, figures),
        ...lengths.map((length) => figures.of(length, 'm')),
        rounded(cost, 0),
        remarksOn(crossing).join('; ') || undefined,
      ];
    }),
  );
  const lengths = ['Bed', 'Road', 'Length', 'Headwater', 'Cover', 'Drop', 'Freeboard'].map(
    (label): [string, Unit] => [label, 'm'],
  );
  return [
    figures.headed(
      'Road',
      ['Station', 'm'],
      'x',
      'y',
      'Stream',
      ['Catchment', 'ha'],
      ['Flood', 'm³/s'],
      'Structure',
      ...lengths,
      'Cost',
      'Remarks',
    ),
    ...rows,
  ];
}

function haulRows(options: Option[], figures: Figures): Cell[][] {
  const rows = options.flatMap(({ lines }) =>
    lines.flatMap(({ name, design }) =>
      (design.road.haul?.moves ?? []).map((move) => [
        name,
        ...endsOf(
          move,
          (s) => String(figures.of(s, 'm', 0)),
          lines.map((line) => line.name),
        ),
        move.by && HAUL_CLASS_LABELS[move.by],
        figures.of(move.volume, 'm³', 0),
        figures.of(move.distance, 'm', 0),
      ]),
    ),
  );
  return [
    figures.headed('Road', ['From', 'm'], ['To', 'm'], 'Haul', ['Volume', 'm³'], ['Mean distance', 'm']),
    ...rows,
  ];
}

function landRows(
  { terrain, scenario = { zones: [] } }: Drawing,
  options: Option[],
  figures: Figures,
): Cell[][] {
  const rows = options.flatMap(({ name, design, roads }) => {
    const whole = {
      name: 'All land',
      kind: undefined,
      area: roads.reduce((sum, { quantities }) => sum + quantities.land, 0),
    };
    return [whole, ...landTakeOf(terrain.field, design.standard, roads, scenario)].map((take) => [
      name,
      take.name,
      take.kind,
      figures.of(take.area / HECTARE, 'ha', 4),
    ]);
  });
  return [figures.headed('Option', 'Name', 'Kind', ['Area', 'ha']), ...rows];
}

function aboutRows({ name, terrain }: Drawing, { description }: Target): Cell[][] {
  const rows = [
    ['Scenario', name],
    ['Coordinates', description],
    ['Terrain', terrain.frame.credit],
  ];
  return rows.filter(([, text]) => text);
}

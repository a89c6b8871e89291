import { SIDE_KEYS, stretchOf } from '../../road';
import { heightAt } from '../../terrain/height-field';
import { writeCsv } from '../spreadsheet';
import { hasFullSection, rounded, type ExportFormat } from './drawing';

const FIELDS = [
  'route',
  'station',
  'x',
  'y',
  'z',
  'ground',
  'kind',
  'grade_percent',
  'radius',
  'cut_area',
  'fill_area',
  'wall_height',
  'cut_volume',
  'fill_volume',
  'wall_area',
];
const SIDE_FIELDS = [
  'left_crossfall_percent',
  'right_crossfall_percent',
  'left_widening',
  'right_widening',
  'left_berm',
  'right_berm',
];

/** A row for each station, and then for each site. A station's volumes are those of its own stretch, so a column adds up to the road's. */
export const CSV: ExportFormat = {
  label: 'CSV of stations and quantities',
  extension: '.csv',
  mediaType: 'text/csv',
  usual: 'source',
  write({ terrain, routes, sites = [] }, { crs, unit, unitName, place }) {
    const inUnits = (value: number, power = 1): number | null =>
      Number.isFinite(value) ? rounded(value / unit ** power, 3) : null;
    const data = routes.flatMap(({ name, points, design }) =>
      points.map((point, index) => {
        const { x, y, z } = place(point);
        const ground = heightAt(terrain.field, point.x, point.y);
        const row = [name, inUnits(point.s), x, y, z, inUnits(ground), point.kind];
        if (!design) return row;
        const station = design.road.stations[index];
        const { grade, curvature, cut, fill, wall } = station;
        const sides = SIDE_KEYS.map((key) =>
          key.endsWith('Crossfall') ? rounded(station[key] ?? 0, 3) : inUnits(station[key] ?? 0),
        );
        const { from, to } = stretchOf(design.road.stations, index);
        const length = to - from;
        const section = [inUnits(cut, 2), inUnits(fill, 2), inUnits(wall)];
        const amounts = [inUnits(cut * length, 3), inUnits(fill * length, 3), inUnits(wall * length, 2)];
        return [...row, rounded(grade, 3), inUnits(1 / curvature), ...section, ...amounts, ...sides];
      }),
    );
    for (const site of sites) {
      const { x, y, z } = place(site);
      data.push([site.name, null, x, y, z, z, site.kind]);
    }
    const fields = routes.some(hasFullSection) ? [...FIELDS, ...SIDE_FIELDS] : FIELDS;
    const table = {
      fields: [...fields, 'crs', 'unit'],
      data: data.map((row) => [...fields.map((_, column) => row[column]), crs?.name ?? 'local', unitName]),
    };
    return writeCsv(table);
  },
};

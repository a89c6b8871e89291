import { describe, expect, test } from 'vitest';
import { exported } from '../../testing/exports';
import { rectangle, soilOnRock, valley } from '../../testing/ground';
import { inputFor, level, roadAlong } from '../../testing/roads';
import { writePriceBook } from '../background/price-book-jobs';
import { worksCost } from '../cost';
import { PRESETS } from '../road';
import { pricesIn } from '../scenario/book-prices';
import { unusedRates } from '../scenario/records/material';
import { priceBookSchema, ratesFrom, USUAL_ADDITIONS } from '../scenario/records/price-book';
import { NO_FRAME } from '../terrain/terrain';
import { readPriceBook } from './price-book-file';
import { readRows } from './spreadsheet';

const read = (text) => readPriceBook(new TextEncoder().encode(text), 'File');

describe('a price book’s spreadsheet', () => {
  const rates = ratesFrom(PRESETS[0].fullPrices, [{ id: 'cut', low: -5, high: 90, carbon: 3 }]);
  const book = priceBookSchema.parse({
    name: '=Côte, "A"',
    currency: 'kr',
    date: '2026-03-04',
    ...USUAL_ADDITIONS,
    rates,
  });

  test.each([
    ['.xlsx', 'metric'],
    ['.csv', 'metric'],
    ['.xlsx', 'us'],
    ['.csv', 'us'],
  ] as const)('reads back from %s in %s units', async (extension, system) => {
    const file = await writePriceBook({ book, materials: soilOnRock(1).materials, system, extension });
    const {
      book: back,
      materialRates,
      remarks,
    } = await readPriceBook(new Uint8Array(await file.arrayBuffer()), 'File');
    expect([{ ...back, rates: [] }, remarks]).toEqual([{ ...book, rates: [] }, []]);
    for (const [key, price] of Object.entries(pricesIn(book)))
      expect(pricesIn(back)[key], key).toEqual(price === undefined ? undefined : expect.closeTo(price, 2));
    expect(back.rates.find(({ id }) => id === 'cut')).toMatchObject({
      low: -5,
      high: 90,
      carbon: expect.closeTo(3),
    });
    expect(materialRates).toContainEqual({ material: 'Rock', key: 'cut', rate: expect.closeTo(40) });
  });

  test('is read as people save it, and says what it guessed', async () => {
    const { book: back, remarks } = await read(
      '\uFEFFRates for 2026\r\n\r\nRATE;item;Unit\r\n12,5;cut;m3\r\n"30 000 €";Tunnel;\r\n4;Gold leaf;each\r\n03/04/2026;Price date;\r\n',
    );
    expect([back.name, back.date, pricesIn(back).cut, pricesIn(back).tunnel]).toEqual([
      'File',
      undefined,
      12.5,
      30_000,
    ]);
    expect(remarks.join(' ')).toMatch(
      /no unit is taken as metric.*“03\/04\/2026”, is left out.*usual rate is taken for Pavement.*“Gold leaf”/,
    );
  });

  test.each(['2026/03/31', '31.03.2026', '3/31/2026', '31 Mar 2026', '"March 31, 2026"', '46112'])(
    'has the date %s',
    async (date) => expect((await read(`Item,Rate\nCut,1\nPrice date,${date}`)).book.date).toBe('2026-03-31'),
  );

  test('beside a decimal comma has points between its thousands, and an accountant’s minus', async () => {
    const { book: back, remarks } = await read('Item;Rate;Low\nCut;1,5;(10)\nTunnel;5.400;20-');
    expect(back.rates.map(({ rate, low }) => [rate, low])).toEqual([
      [1.5, -10],
      [5400, -20],
    ]);
    expect(remarks).toContain('“5.400” in row 3 is read as 5400.');
  });

  test('finds a material however its name is coded, and names one that is not there', async () => {
    const { materialRates } = await read('Item,Rate\nCut,1\nCut: gre\u0300s,2\nCut: Chalk,3');
    expect(unusedRates([{ name: 'Gr\u00e8s', cut: 1, cutSlope: 1 }], materialRates)).toEqual([
      'Left out, as the scenario has no such material: Chalk.',
    ]);
  });

  test.each([
    ['', 'It is empty.'],
    ['x,y\n1,2', 'It is not a price book'],
    ['Item,Rate\nCut,-1', 'Row 2, “Cut”: Rate must be a number from 0'],
    ['Item,Rate\nCut,cheap', 'not “cheap”'],
    ['Item,Rate\nCut,1\ncut,2', 'Rows 2 and 3 both give “cut”.'],
    ['Item,Unit,Rate\nCut,per tonne,1', 'the unit must be “per m³” or “per yd³”, not “per tonne”.'],
    ['Item,Rate\nGold,1', 'It has no rate that Trasa knows.'],
  ])('%j is refused', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});

describe('an export of priced works', () => {
  const parcels = [{ name: 'Farm', geometry: rectangle([0, 300], [-99, 99]) }];
  const setting = {
    ground: valley,
    works: { ...soilOnRock(2), rainfall: 40 },
    prices: { ...PRESETS[2].fullPrices, length: 100 },
  };
  const [road, { land, standard }] = [roadAlong(level(4), setting), inputFor(level(4), setting)];
  const drawing = {
    name: 'Valley',
    terrain: { field: land.field, frame: NO_FRAME },
    routes: [
      { name: 'Main', cost: road.cost, points: road.stations, design: { road, standard, currency: '€' } },
    ],
    scenario: { zones: [], parcels },
  };

  test('as a workbook has a bill that adds up to the works, in either system', async () => {
    for (const [unit, volume] of [
      ['m', 'm³'],
      ['ft', 'yd³'],
    ] as const) {
      const rows = await readRows(
        (await exported('.xlsx', drawing, { unit })) as Uint8Array<ArrayBuffer>,
        () => true,
      );
      const end = rows.findIndex((row) => row[1] === 'Cost of the works');
      expect(rows[end][5]).toBe(Math.round(worksCost(road)));
      expect(
        Math.abs(rows.slice(1, end).reduce((sum, row) => sum + Number(row[5]), 0) - worksCost(road)),
      ).toBeLessThan(end);
      expect(rows.find((row) => row[1] === 'Cut: Rock')[3]).toBe(volume);
    }
  });

  test('as DXF has the footprint and the culverts', async () => {
    expect(await exported('.dxf', drawing)).toMatch(/1 Main footprint[^]*1 Main culvert/);
  });
});

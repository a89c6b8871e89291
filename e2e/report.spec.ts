import { expectAccessible } from './support/axe';
import { expect, test } from './support/test';

/** Due east through the ridge, then a bend to the left. */
const LANDXML = `<LandXML><Units><Metric linearUnit="meter"/></Units><CoordinateSystem epsgCode="32631"/>
  <Alignments><Alignment name="&lt;b&gt;Base tunnel" staStart="1000"><CoordGeom>
    <Line><Start>4702000 401000</Start><End>4702000 404500</End></Line>
    <Curve rot="ccw" radius="500"><Start>4702000 404500</Start><End>4702500 405000</End></Curve>
  </CoordGeom><Profile><ProfAlign><PVI>1000 499</PVI><PVI>5285.398 499</PVI></ProfAlign></Profile>
  </Alignment></Alignments></LandXML>`;

test('a LandXML line is priced beside a trace between pasted coordinates, and both are in the report @journey', async ({
  planner,
}) => {
  const { page } = planner;
  const pick = (xml: string) =>
    page
      .getByLabel('Files to import')
      .setInputFiles({ name: 'line.xml', mimeType: 'text/xml', buffer: Buffer.from(xml, 'utf16le') });
  await planner.openRidge();
  await planner.choose('Method', 'Trace');
  await planner.type('Add by coordinates', `42°27'54"N 1°47'45"E\nN 4702000 E 402000`);
  expect(await planner.point('Goal')).toEqual({ x: 402_000, y: 4_702_000 });
  await planner.figures();

  await pick(`\ufeff${LANDXML.slice(0, -40)}`);
  await expect(planner.alert(/line.xml cannot be imported.*cut short/)).toBeVisible();
  await page.keyboard.press('Escape');
  await pick(`\ufeff${LANDXML}`);
  await expect(page.getByRole('dialog')).toContainText('within 0.001 m of the file’s in plan');
  await expectAccessible(page, 'dialog');
  await planner.button('Add as a locked route').click();
  await expect(
    planner.alert('The grade is 0 %, and a cutting or a structure needs 0.3 % to drain'),
  ).toBeVisible();
  await planner.choosePreset('Local road', 'Basic rules');
  const road = await planner.road();
  expect(road.length).toBe(4.29);

  await planner.button('Report').click();
  const report = page.getByRole('dialog', { name: 'Report' });
  await expect(report.getByRole('heading', { name: 'Option B: <b>Base tunnel' })).toBeVisible();
  const total = await report
    .getByRole('row', { name: /^Cost of the works/ })
    .getByRole('cell')
    .filter({ hasText: /\d/ })
    .first()
    .innerText();
  expect(Number(total.replace(/\D/g, ''))).toBe(road.price);
  await expect(report.getByRole('table', { name: 'Options', exact: true }).getByRole('row')).toHaveText([
    /^Option/,
    /Trace, not checked$/,
    /4.29 km.*500 m.*Keeps every rule$/,
  ]);
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  expect(pdf.match(/\/MediaBox \[0 0 84\d[.\d]* 59\d/g)).toHaveLength(10);

  await page.keyboard.press('Escape');
  await expect(planner.button('Report')).toBeFocused();
});

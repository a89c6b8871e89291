import { expect, test } from 'vitest';
import { bends, roadAlong } from '../../testing/roads';
import { DESIGNED } from '../../testing/scenarios';
import { DEFAULT_STANDARD, departureFrom } from '../road';
import { auditOf } from './audit';
import { findStandard, underStandard } from './standards';

test('a standard is found by any words that fit just one', async () => {
  expect((await findStandard('ral EKL 3')).name).toBe('After RAL: EKL 3, 90 km/h');
  expect((await findStandard('railway, full rules')).name).toBe('Railway, full rules');
  await expect(findStandard('ral')).rejects.toThrow('"ral" fits 4 standards');
  await expect(findStandard('autobahn')).rejects.toThrow('No standard is called "autobahn"');
  await expect(findStandard('missing.json')).rejects.toThrow('missing.json');
});

test('a scenario’s own standard is found too, and then holds in every design', async () => {
  const own = { name: 'County', standard: { ...DEFAULT_STANDARD, minRadius: 110 } };
  const scenario = underStandard(DESIGNED, await findStandard('county', [own]));
  expect(scenario.routes[0].design).toEqual({ ...DESIGNED.routes[0].design, standard: own.standard });

  const road = roadAlong(bends(0, [300, 0, 100], [600, 300]), { standard: own.standard });
  const departure = departureFrom(road, road.breaches[0], 'A barn.');
  expect(auditOf(road, own.standard, scenario.standards, [departure])).toMatchObject({
    standard: 'County',
    rules: { minRadius: 110, maxGrade: 9 },
    findings: [{ rule: 'minRadius', value: 100, limit: 110, departure: { reason: 'A barn.' } }],
    climbingLanes: [],
  });
});

import { expect, test } from 'vitest';
import { matches } from './search';

test.each([
  ['Żółć', 'zolc'],
  ['ŁÓDŹ bypass', 'bypass lodz'],
  ['Tromsø', 'tromso'],
  ['Großglockner', 'grossglockner'],
  ['Đakovo', 'dakovo'],
  ['Þingvellir', 'thingvellir'],
  ['Diyarbakır', 'DIYARBAKIR'],
  ['İzmir', 'izmir'],
  ['Col d’Aubisque', "d'aubisque"],
  ['Zolc', 'żółć'],
])('“%s” is found by “%s”', (name, query) => expect(matches(name, query)).toBe(true));

test('every word must be there', () => expect(matches('Żółć', 'zolc pass')).toBe(false));

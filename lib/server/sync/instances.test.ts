import { beforeEach, describe, expect, test, vi } from 'vitest';
import { Site, until } from '../../../testing/sync/site';
import { POSTGRES } from '../../../testing/sync/storage';
import { readScenario } from '../../scenario/document/read-scenario';
import { changeScenario } from '../../scenario/edits/scenario-edits';

describe.runIf(POSTGRES)('two instances', () => {
  const site = new Site();
  beforeEach(async () => {
    vi.spyOn(console, 'error').mockImplementation(() => undefined);
    await until(() => site.second.bus.isUp);
  });

  test('a revocation on one cuts off a connection on the other', async () => {
    const { id, yours } = await site.pair();
    await site.first.services.links.revoke(id, 'editor');
    site.first.rooms.announce(id, 'access');
    expect((await until(() => yours.closes[0])).code).toBe(4403);
  });

  test('edits and revocations get through the database while Redis is away', async () => {
    const { id, mine, yours } = await site.pair();
    site.redisCable.cut();
    changeScenario(mine.doc, { name: 'Apart' });
    await mine.saved();
    expect((await site.second.rooms.read(id, readScenario)).name).toBe('Apart');
    changeScenario(mine.doc, { waterLevel: 21 });
    await until(() => yours.scenario.waterLevel === 21);
    await site.first.services.links.revoke(id, 'editor');
    site.first.rooms.announce(id, 'access');
    expect((await until(() => yours.closes[0])).code).toBe(4403);
  });

  test('both catch up with edits, presence and notices when Redis is back', async () => {
    const { id, mine, yours } = await site.pair();
    site.redisCable.cut();
    changeScenario(mine.doc, { name: 'Apart' });
    await mine.saved();
    changeScenario(yours.doc, { waterLevel: 21 });
    for (const { provider } of [mine, yours]) provider.awareness.setLocalState({ here: true });
    site.second.rooms.announce(id, 'comments');
    await yours.saved();
    site.redisCable.mend();
    await until(() => yours.scenario.name === 'Apart' && mine.scenario.waterLevel === 21);
    await until(() => mine.sees(yours)?.here && yours.sees(mine)?.here && mine.notices.includes('comments'));
    await until(async () => (await site.first.services.scenarios.list(site.owner))[0].name === 'Apart');
    expect([...mine.closes, ...yours.closes]).toEqual([]);
  });

  test('an instance that loses its database acknowledges nothing, and heals', async () => {
    const { id, mine, yours } = await site.pair();
    site.databaseCable.cut();
    changeScenario(mine.doc, { waterLevel: 44 });
    mine.ask();
    await until(() => mine.closes.length >= 3);
    expect(mine.closes.every(({ code }) => code === 1011)).toBe(true);
    expect(mine.acknowledged).toBe(0);
    expect(yours.scenario.waterLevel).toBe(-2);
    site.databaseCable.mend();
    await until(() => mine.acknowledged > 0 && yours.scenario.waterLevel === 44);
    expect((await site.second.stored(id)).waterLevel).toBe(44);
  });
});

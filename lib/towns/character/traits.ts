import { TraitGraph } from './trait-graph';

const LEVEL = { group: 'Development', min: 0, max: 100, unit: '%' } as const;
const SHARE = { group: 'Architecture', min: 0, max: 100, unit: 'parts' } as const;

/** To add a trait, add an entry after those that it needs. The card, its override and its storage follow. */
export const TRAITS = new TraitGraph()
  .choice('geography', {
    label: 'Geography',
    group: 'Origins',
    options: { shore: 'Shore', plain: 'Plain', hills: 'Hills', mountains: 'Mountains' },
    needs: [],
    odds(_, { water, fields, woods, rock }) {
      if (water > 0.04) return { shore: 1 };
      if (rock > 0.15) return { mountains: 1 };
      return fields > 1.5 * woods ? { plain: 1 } : { hills: 1 };
    },
  })
  .choice('culture', {
    label: 'Culture',
    group: 'Origins',
    options: { northern: 'Northern', western: 'Western', southern: 'Southern', eastern: 'Eastern' },
    needs: [],
    odds: () => ({ northern: 1, western: 1, southern: 1, eastern: 1 }),
  })
  .choice('history', {
    label: 'History',
    group: 'Origins',
    options: {
      ancient: 'Ancient',
      medieval: 'Medieval',
      planned: 'Chartered',
      industrial: 'Industrial',
      recent: 'New town',
    },
    needs: [],
    odds: () => ({ ancient: 2, medieval: 4, planned: 2, industrial: 2, recent: 1 }),
  })
  .choice('location', {
    label: 'Location',
    group: 'Society',
    options: { harbour: 'Harbour', crossroads: 'Crossroads', valley: 'Valley', hill: 'Hill', mine: 'Mine' },
    needs: ['geography', 'history'],
    odds({ geography, history }, { prominence }) {
      if (geography === 'shore') return { harbour: 1 };
      if (geography === 'plain') return { crossroads: 1 };
      const mine = (geography === 'mountains' ? 1 : 0.2) * (history === 'industrial' ? 4 : 0.4);
      return prominence > 0.5 ? { hill: 1, mine } : { valley: 1, mine };
    },
  })
  .choice('outlook', {
    label: 'Outlook',
    group: 'Society',
    options: { traditional: 'Traditional', practical: 'Practical', open: 'Open' },
    needs: ['culture', 'history', 'location'],
    odds: ({ culture, history, location }) => ({
      traditional: { ancient: 4, medieval: 4, planned: 1.5, industrial: 0.7, recent: 0.2 }[history],
      practical: { northern: 3, western: 2, southern: 1, eastern: 2 }[culture],
      open: { harbour: 4, crossroads: 2.5, valley: 1, hill: 0.7, mine: 0.4 }[location],
    }),
  })
  .amount('industry', {
    ...LEVEL,
    label: 'Industry',
    needs: ['history', 'location', 'outlook'],
    value: ({ history, location, outlook }, noise) =>
      ({ ancient: 10, medieval: 12, planned: 20, industrial: 55, recent: 30 })[history] +
      { harbour: 12, crossroads: 5, valley: 5, hill: -5, mine: 35 }[location] +
      (outlook === 'practical' ? 12 : 0) +
      10 * noise,
  })
  .amount('trade', {
    ...LEVEL,
    label: 'Trade',
    needs: ['location', 'outlook', 'industry'],
    value: ({ location, outlook, industry }, noise) =>
      ({ harbour: 55, crossroads: 45, valley: 25, hill: 15, mine: 10 })[location] +
      (outlook === 'open' ? 20 : 0) +
      0.2 * industry +
      12 * noise,
  })
  .amount('farming', {
    ...LEVEL,
    label: 'Farming',
    needs: ['geography', 'industry'],
    value: ({ geography, industry }, noise) =>
      ({ shore: 45, plain: 85, hills: 60, mountains: 30 })[geography] - 0.4 * industry + 12 * noise,
  })
  .amount('learning', {
    ...LEVEL,
    label: 'Learning',
    needs: ['history', 'outlook', 'trade'],
    value: ({ history, outlook, trade }, noise) =>
      ({ traditional: 10, practical: 15, open: 35 })[outlook] +
      (history === 'ancient' ? 20 : 0) +
      0.3 * trade +
      15 * noise,
  })
  .choice('government', {
    label: 'Government',
    group: 'Society',
    options: { lord: 'Lordship', guilds: 'Guilds', company: 'Company', council: 'Council' },
    needs: ['outlook', 'industry', 'trade', 'farming', 'learning'],
    odds: ({ outlook, industry, trade, farming, learning }) => ({
      lord: (outlook === 'traditional' ? 3 : 0.6) * farming ** 2,
      guilds: trade ** 2,
      company: industry ** 2,
      council: 2 * learning ** 2,
    }),
  })
  .amount('population', {
    label: 'Population',
    group: 'Society',
    min: 0,
    max: 50_000_000,
    needs: ['industry', 'trade', 'farming', 'learning', 'government'],
    value({ industry, trade, farming, learning, government }, noise, { fields, woods }) {
      const livelihood = 150 + 0.45 * industry ** 2 + 0.5 * trade ** 2 + 6 * farming + 12 * learning;
      const order = { lord: 0.8, guilds: 1.1, company: 1, council: 1.2 }[government];
      const room = 0.25 + fields + 0.5 * woods;
      return 10 * Math.round((livelihood * order * room * (1.2 + 0.5 * noise)) / 10);
    },
  })
  .amount('timber', {
    ...SHARE,
    label: 'Timber',
    needs: ['geography', 'culture', 'history'],
    value: ({ geography, culture, history }, noise) =>
      ({ northern: 80, western: 45, southern: 5, eastern: 55 })[culture] *
      { ancient: 0.6, medieval: 1.1, planned: 0.7, industrial: 0.4, recent: 0.2 }[history] *
      (geography === 'hills' ? 1.2 : 1) *
      (1 + 0.2 * noise),
  })
  .amount('stone', {
    ...SHARE,
    label: 'Stone',
    needs: ['geography', 'culture', 'history'],
    value: ({ geography, culture, history }, noise) =>
      ({ northern: 15, western: 45, southern: 80, eastern: 30 })[culture] *
      { ancient: 1.3, medieval: 0.8, planned: 1, industrial: 0.9, recent: 0.2 }[history] *
      (geography === 'mountains' ? 1.3 : 1) *
      (1 + 0.2 * noise),
  })
  .amount('modern', {
    ...SHARE,
    label: 'Modern',
    needs: ['history', 'outlook'],
    value: ({ history, outlook }, noise) =>
      ({ ancient: 5, medieval: 5, planned: 12, industrial: 30, recent: 80 })[history] *
      { traditional: 0.3, practical: 1, open: 1.3 }[outlook] *
      (1 + 0.2 * noise),
  })
  .amount('floors', {
    label: 'Floors at the centre',
    group: 'Architecture',
    min: 1,
    max: 12,
    needs: ['population', 'trade', 'modern'],
    value: ({ population, trade, modern }) =>
      1.5 + Math.sqrt(Math.min(population, 40_000) / 3000) * (0.8 + modern / 70) + trade / 100,
  })
  .choice('pattern', {
    label: 'Streets',
    group: 'Society',
    options: { grid: 'Grid', radial: 'Radial', organic: 'Organic', slope: 'Least slope' },
    needs: ['geography', 'history', 'government'],
    odds({ geography, history, government }) {
      const level = { shore: 0.8, plain: 1, hills: 0.3, mountains: 0 }[geography];
      const plan = level * { ancient: 1, medieval: 0.1, planned: 5, industrial: 3, recent: 4 }[history];
      return {
        grid: plan * (government === 'company' ? 2 : 1),
        radial: plan * (government === 'lord' ? 2 : 0.5),
        organic: history === 'medieval' ? 2 : 0.8,
        slope: { shore: 0.3, plain: 0, hills: 2, mountains: 8 }[geography],
      };
    },
  });

export type Character = ReturnType<typeof TRAITS.derive>;

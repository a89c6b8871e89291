import { PERSON_COLOURS, type Profile, type ProfileChange } from '../../collab/protocol';
import type { PrismaClient } from '../storage/generated/client';
import type { Person } from './person';

const ANIMALS = (
  'Badger Beaver Bison Chamois Crane Curlew Eagle Elk Falcon Finch Gecko Hare Heron Ibex Kestrel Lynx ' +
  'Magpie Marmot Moose Newt Osprey Otter Owl Pika Plover Puffin Salmon Stoat Stork Tern Vole Yak'
).split(' ');

/** People's names and colours. Only those who chose their own have a row. */
export class People {
  constructor(private readonly prisma: PrismaClient) {}

  async profile({ id }: Pick<Person, 'id'>): Promise<Profile> {
    return (await this.prisma.person.findUnique({ where: { id } })) ?? defaultProfile(id);
  }

  /** Fetches these people's profiles in one query, and gives each by its id. */
  async lookUp(ids: string[]): Promise<(id: string) => Profile> {
    const rows = await this.prisma.person.findMany({ where: { id: { in: [...new Set(ids)] } } });
    const chosen = new Map(rows.map((profile) => [profile.id, profile]));
    return (id) => chosen.get(id) ?? defaultProfile(id);
  }

  change({ id }: Person, change: ProfileChange): Promise<Profile> {
    return this.prisma.person.upsert({
      where: { id },
      create: { ...defaultProfile(id), ...change },
      update: change,
    });
  }
}

/** Such as "Amber Heron", in amber. The id is a hash, so its digits pick the words at random. */
function defaultProfile(id: string): Profile {
  const pick = <Choice>(choices: Choice[], digit: number): Choice =>
    choices[(parseInt(id.slice(digit, digit + 4), 16) || 0) % choices.length];
  const [hue, colour] = pick(Object.entries(PERSON_COLOURS), 0);
  return { id, name: `${hue} ${pick(ANIMALS, 4)}`, colour };
}

import type { Random } from '../../geometry/random';
import { oneOf } from '../model/choose';
import type { Character } from './traits';

interface Tongue {
  stems: string;
  /** A name ends by where the town lies. */
  endings: Record<Character['location'], string>;
}

const TONGUES: Record<Character['culture'], Tongue> = {
  northern: {
    stems: 'Ask Birke Alv Ravn Sol Ulve Gran Hvit Stein Lyng Orre Tind Elg Frost Myr Hassel',
    endings: {
      harbour: 'vik havn sund',
      crossroads: 'by torp stad',
      valley: 'dal voll',
      hill: 'berg haug',
      mine: 'gruva fjell',
    },
  },
  western: {
    stems: 'Alder Ash Bram Cold Elder Fern Hazel Mar Oak Rook Sedge Thorn Wren Wither Yar Lark',
    endings: {
      harbour: 'haven mouth wick',
      crossroads: 'ton stead field',
      valley: 'combe dale',
      hill: 'bury ridge',
      mine: 'delve crag',
    },
  },
  southern: {
    stems: 'Alba Bella Cala Dora Fonte Lume Mira Oliva Pietra Rosa Serra Vela Terra Luna Cedra Sola',
    endings: {
      harbour: 'mare riva porto',
      crossroads: 'via campo nova',
      valley: 'valle fiora',
      hill: 'monte rocca',
      mine: 'ferro cava',
    },
  },
  eastern: {
    stems: 'Belo Brezo Dubo Jaso Krasno Lipo Malo Novo Orlo Rado Staro Topo Vrbo Zlato Javo Tiho',
    endings: {
      harbour: 'morsk brod luka',
      crossroads: 'grad polje selo',
      valley: 'dol reka',
      hill: 'gora vrh',
      mine: 'rud kamen',
    },
  },
};

const TRIES = 50;

/** A name whose stem no other town has, while such stems last. */
export function nameTown(
  { culture, location }: Pick<Character, 'culture' | 'location'>,
  random: Random,
  taken: readonly string[],
): string {
  const { stems, endings } = TONGUES[culture];
  for (let tries = 0; ; tries++) {
    const stem = oneOf(random, stems.split(' '));
    const number = tries < 2 * TRIES ? '' : ` ${tries - 2 * TRIES + 2}`;
    const name = stem + oneOf(random, endings[location].split(' ')) + number;
    if (!taken.some((other) => (tries < TRIES ? other.startsWith(stem) : other === name))) return name;
  }
}

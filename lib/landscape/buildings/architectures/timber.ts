// Half-timbered houses under steep tiles, many with their gables to the street, and boarded barns.
import {
  above,
  all,
  choose,
  detail,
  faces,
  grow,
  nothing,
  paint,
  repeat,
  REST,
  subdivide,
  turned,
  when,
} from '../grammar/operations';
import { roof, sectionOf } from '../grammar/roof';
import type { Rule } from '../grammar/shape';
import { brace, panel, PROUD } from '../grammar/terminals';
import {
  atFoot,
  atTop,
  body,
  centred,
  doorway,
  farmstead,
  floors,
  gateway,
  isFirst,
  isMiddle,
  isWide,
  ledge,
  lengthways,
  materials,
  opening,
  roofWithChimney,
  shopfront,
  tower,
  type RuleSet,
} from './parts';

const PALETTE = {
  wall: materials('plaster', 0xf0e6d2, 0xece0c0, 0xe8d09c, 0xf2ece0, 0xe0bca0),
  roof: materials('tiles', 0x965c46, 0x86503e, 0x9e6a52, 0x6e4c40, 0x7c5e4c, 0x5e544c),
  trim: materials('plain', 0x4a3222, 0x38281e, 0x54321f),
  plinth: materials('masonry', 0x948c7e, 0x8c7464),
  window: materials('sash', 0xeee8dc),
  door: materials('door', 0x5c3a22, 0x35503c, 0x74302a),
};
const BOARDED = { wall: materials('boards', 0x7c5a3c, 0x8e3c2c, 0x6a5844) };
const STEEP = { pitch: 1.1, overhang: 0.45 };

const beam = panel('trim');
const casement = opening(1, 1.25, 0.95, panel('window', 0.06));
const windows = repeat('width', 2.8, casement);

const windowBay = all(opening(0.95, 1.2, 0.85, panel('window', 0.06)), atFoot(0.85, atTop(0.14, beam)));
const bay = when(
  isFirst,
  when(({ count }) => count > 2, brace('trim', 'right'), windowBay),
  when(({ index, count }) => count > 2 && index === count - 1, brace('trim', 'left'), windowBay),
);
const bays = subdivide(
  'width',
  [REST, repeat('width', 1.7, subdivide('width', [0.18, beam], [REST, bay]))],
  [0.18, beam],
);
// It stands before the wall, so it is that much wider to close at the corners.
const framing = grow(
  'width',
  PROUD,
  PROUD,
  subdivide('height', [0.24, ledge('trim', 0.12)], [REST, bays], [0.2, beam]),
);

/** The framing of a gable fills the largest rectangle in it, and a post stands on that. */
const gableFraming = subdivide(
  'height',
  [
    REST,
    subdivide(
      'width',
      [REST, nothing],
      [{ share: 2 }, subdivide('height', [REST, bays], [0.18, beam])],
      [REST, nothing],
    ),
  ],
  [REST, centred('width', 0.18, beam)],
);
const gableEnds = faces({ front: nothing, sides: gableFraming, back: nothing });
const attic = detail((shape, derivation) =>
  above(sectionOf(shape, STEEP).rise, gableEnds)(shape, derivation),
);
const gabled = all(roofWithChimney(STEEP), attic);
const steepRoof = when(
  isWide,
  choose([3, gabled], [1, roofWithChimney({ ...STEEP, isHipped: true })]),
  choose([4, turned(gabled)], [1, gabled]),
);

/** A house of one floor is framed from the ground. */
function framed(street: Rule): Rule {
  const ground = when((_, building) => building.floors === 1, framing, windows);
  return all(body, detail(faces({ front: floors(street, framing), sides: floors(ground, framing) })));
}

const entrance = repeat('width', 2.8, when(isMiddle, doorway, casement));
const house = all(framed(entrance), steepRoof);
const barn = paint(
  BOARDED,
  all(
    body,
    lengthways(roof({ pitch: 0.85, overhang: 0.7 })),
    detail(
      faces({
        front: floors(gateway, centred('width', 3, casement)),
        sides: floors(repeat('width', 5, casement), nothing),
      }),
    ),
  ),
);
const spire = roof({ pitch: 4, highest: 10, overhang: 0.25, isHipped: true });

export const TIMBER: RuleSet = {
  house: paint(PALETTE, house),
  shop: paint(PALETTE, all(framed(shopfront), steepRoof)),
  workshop: paint(PALETTE, barn),
  farm: paint(PALETTE, farmstead(house, [house, grow('depth', -1, 0, barn)])),
  hall: paint(
    PALETTE,
    all(
      framed(repeat('width', 4, when(isMiddle, gateway, casement))),
      turned(roof(STEEP)),
      grow('depth', 0.1, 0, tower(4, 12, spire)),
    ),
  ),
};

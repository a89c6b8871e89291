// Pale blocks with flat roofs, ribbon windows and balconies, and sheds of sheet metal.
import { above, all, choose, detail, faces, grow, nothing, paint, repeat, when } from '../grammar/operations';
import { roof } from '../grammar/roof';
import type { Rule } from '../grammar/shape';
import { block, lid, panel, walls } from '../grammar/terminals';
import {
  atFoot,
  atTop,
  body,
  centred,
  doorway,
  farmstead,
  floors,
  gateway,
  isMiddle,
  ledge,
  lengthways,
  materials,
  opening,
  shopfront,
  tower,
  widened,
  type RuleSet,
} from './parts';

const PALETTE = {
  wall: [...materials('plaster', 0xeeece6, 0xdcdcd8, 0xe4dac6, 0xc4c8cc), ...materials('masonry', 0xa8705a)],
  roof: materials('plain', 0x77787a, 0x8c8a84, 0x606468, 0x687056),
  trim: materials('plain', 0xd8d8d4, 0x54585c),
  plinth: materials('plain', 0x848482),
  window: materials('glazing', 0x3c4044, 0xdcdcdc),
  door: materials('door', 0x3c4044, 0x8c6440),
  accent: materials('plain', 0xa07050, 0x5c7484, 0xe8e8e4, 0x8c9c6c),
};
const SHEETED = {
  wall: materials('sheet', 0xa8b0b4, 0x7c90a0, 0xc4c0b4, 0x748470),
  roof: materials('sheet', 0x90969c, 0x6c747c, 0x8c5c4c),
};

const pane = panel('window');
const picture = opening(2, 1.5, 0.85, pane);
const ribbon = grow('width', -0.7, -0.7, grow('height', -0.95, -0.65, repeat('width', 2.4, pane)));
const balcony = all(
  opening(2.2, 2.2, 0.15, pane),
  grow('width', -0.3, -0.3, atFoot(1, ledge('accent', 1.1))),
);
const punched = repeat('width', 3.4, picture);
const balconies = repeat(
  'width',
  3.4,
  when(({ index }) => index % 2 === 0, balcony, picture),
);
const curtainWall = grow('width', -0.4, -0.4, grow('height', -0.2, -0.3, repeat('width', 2, pane)));

const coping = grow('depth', 0.08, 0.25, block('trim'));
const parapet = detail(
  above(
    0.35,
    faces({
      front: grow('width', 0.08, 0.08, coping),
      sides: grow('width', -0.25, -0.25, coping),
      back: grow('width', 0.08, 0.08, coping),
    }),
  ),
);
const plantRoom = above(2.2, centred('width', 3.5, centred('depth', 3, all(walls('trim'), lid('roof')))));
const flatRoof = all(
  lid('roof'),
  parapet,
  when((_, { floors }) => floors > 3, plantRoom),
);
const lowPitch = paint(
  { roof: materials('tiles', 0x54585e, 0x6c5048, 0x94543c) },
  roof({ pitch: 0.45, overhang: 0.6, isHipped: true }),
);

function storeys(street: Rule): Rule {
  const facades = (front: Rule, sides: Rule): Rule =>
    faces({ front: floors(street, front), sides: floors(sides, sides), back: floors(sides, front) });
  return all(
    body,
    detail(
      choose([3, facades(balconies, punched)], [2, facades(ribbon, ribbon)], [1, facades(punched, punched)]),
    ),
  );
}

const porch = all(doorway, centred('width', 2.2, atTop(0.6, atFoot(0.14, ledge('trim', 1.1)))));
const house = all(
  storeys(repeat('width', 3.4, when(isMiddle, porch, picture))),
  when((_, { floors }) => floors > 2, flatRoof, choose([2, flatRoof], [3, lowPitch])),
);

const clerestory = atTop(3, ribbon);
const shed = paint(
  SHEETED,
  all(
    body,
    lengthways(roof({ pitch: 0.25, overhang: 0.25 })),
    detail(faces({ front: floors(repeat('width', 6, gateway), nothing), sides: clerestory })),
  ),
);
const glazed = floors(curtainWall, curtainWall);

export const MODERN: RuleSet = {
  house: paint(PALETTE, house),
  shop: paint(PALETTE, all(storeys(shopfront), flatRoof)),
  workshop: paint(PALETTE, shed),
  farm: paint(PALETTE, farmstead(house, [house, grow('depth', -1.5, 0, shed)])),
  hall: paint(
    PALETTE,
    all(
      body,
      flatRoof,
      detail(
        faces({
          front: floors(repeat('width', 4, when(isMiddle, gateway, curtainWall)), curtainWall),
          sides: glazed,
        }),
      ),
      grow('depth', -1, 0, tower(4, 11, above(0.3, widened(0.4, block('trim'))))),
    ),
  ),
};

// Masonry and coloured render, with cornices and shutters, under low roofs of tile or slate.
import {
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
import { roof } from '../grammar/roof';
import type { Rule } from '../grammar/shape';
import { block, panel } from '../grammar/terminals';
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
  roofWithChimney,
  shopfront,
  tower,
  widened,
  type RuleSet,
} from './parts';

const MASONRY = materials('masonry', 0xc8b898, 0xb8ac98, 0xd4c4a0, 0xa89c8c);
const PALETTE = {
  wall: [...MASONRY, ...materials('plaster', 0xe4cc9c, 0xdcb494, 0xe6dcc8)],
  roof: materials('tiles', 0x9e6c52, 0x92604a, 0xa67a5e, 0x565a62, 0x64605c),
  trim: materials('plain', 0xdcd4c4, 0xc8bca8),
  plinth: materials('masonry', 0x8c8478, 0x9c907c),
  window: materials('sash', 0xf0ece4),
  door: materials('door', 0x4c3424, 0x2c4450, 0x3c4c38),
  accent: materials('boards', 0x4c6c54, 0x587488, 0x74503a, 0x8c8c80),
};
const LOW = { pitch: 0.6, overhang: 0.45 };

const sill = atFoot(0.1, grow('width', 0.12, 0.12, ledge('trim', 0.14)));
const glass = all(panel('window'), sill);
const shutter = panel('accent', 0.07);
const shuttered = opening(2, 1.5, 0.85, subdivide('width', [0.48, shutter], [REST, glass], [0.48, shutter]));
const lintelled = opening(
  1.1,
  1.85,
  0.75,
  subdivide('height', [REST, glass], [0.24, grow('width', 0.15, 0.15, panel('trim'))]),
);

const cornice = atTop(0.4, widened(0.16, block('trim')));
const stringCourse = when(({ height }) => height > 5, atFoot(3.1, atTop(0.16, widened(0.07, block('trim')))));

function storeys(street: (window: Rule) => Rule): Rule {
  const facades = (window: Rule): Rule => {
    const row = repeat('width', 2.9, window);
    const sparse = repeat('width', 4.2, window);
    return faces({
      front: floors(street(window), row),
      sides: floors(sparse, sparse),
      back: floors(row, row),
    });
  };
  return all(
    body,
    detail(all(cornice, stringCourse, choose([3, facades(shuttered)], [2, facades(lintelled)]))),
  );
}

const lowRoof = choose(
  [1, roofWithChimney({ ...LOW, isHipped: true })],
  [1, lengthways(roofWithChimney(LOW))],
);
const house = all(
  storeys((window) => repeat('width', 2.9, when(isMiddle, doorway, window))),
  lowRoof,
);

const loopholes = repeat('width', 3.6, opening(0.9, 0.9, 1.4, panel('window')));
const barn = paint(
  { wall: MASONRY },
  all(
    body,
    lengthways(roof(LOW)),
    detail(faces({ front: floors(gateway, loopholes), sides: floors(loopholes, nothing) })),
  ),
);

const tallWindows = repeat(
  'width',
  3.6,
  subdivide('height', [REST, nothing], [{ share: 3 }, centred('width', 1.3, glass)], [REST, nothing]),
);
const nave = all(
  body,
  turned(roof({ pitch: 0.9, overhang: 0.3 })),
  detail(all(cornice, faces({ front: floors(gateway, repeat('width', 4, lintelled)), sides: tallWindows }))),
);
const spire = all(detail(cornice), roof({ pitch: 3, highest: 9, overhang: 0.2, isHipped: true }));

export const STONE: RuleSet = {
  house: paint(PALETTE, house),
  shop: paint(
    PALETTE,
    all(
      storeys(() => shopfront),
      lowRoof,
    ),
  ),
  workshop: paint(PALETTE, barn),
  farm: paint(PALETTE, farmstead(house, [grow('depth', -1.2, 0, barn), house])),
  hall: paint({ ...PALETTE, wall: MASONRY }, all(nave, grow('depth', 0.1, 0, tower(5.5, 15, spire)))),
};

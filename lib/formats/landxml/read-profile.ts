import type { Element } from '@xmldom/xmldom';
import { gradeBetween, type ProfilePoint } from '../../road';
import { attributeOf, childrenOf, faultIn, numberAt, numbersIn, tagOf, type Context } from './nodes';

/** An intersection point, and how far its curve reaches to each side. */
interface Vertex {
  s: number;
  z: number;
  before: number;
  after: number;
}

const VERTICES = ['pvi', 'paracurve', 'unsymparacurve', 'circcurve'];
const MOST_VERTICES = 5000;
/** Metres. */
const ROUNDING = 0.01;

/** The first designed profile of an alignment, in metres from the start of its plan. Empty where it has none. */
export function readProfile(alignment: Element, context: Context): ProfilePoint[] {
  const { notes } = context;
  const verticesOf = (profile: Element): Element[] =>
    childrenOf(profile).filter((child) => VERTICES.includes(tagOf(child)));
  const profiles = childrenOf(alignment, 'Profile')
    .flatMap((profile) => childrenOf(profile, 'ProfAlign'))
    .filter((profile) => verticesOf(profile).length >= 2);
  if (profiles.length === 0) return [];
  if (profiles.length > 1)
    notes.add(
      `Of its ${profiles.length} profiles the first is taken, "${attributeOf(profiles[0], 'name')}".`,
    );
  const elements = verticesOf(profiles[0]);
  if (elements.length > MOST_VERTICES)
    throw faultIn(profiles[0], `is over the limit of ${MOST_VERTICES} points`);

  const vertices = elements.map((element) => vertexOf(element, context));
  vertices.slice(1).forEach((vertex, index) => {
    const previous = vertices[index];
    if (vertex.s <= previous.s) throw faultIn(elements[index + 1], 'is not beyond the station before it');
    if (previous.s + previous.after > vertex.s - vertex.before + ROUNDING)
      notes.add('Vertical curves that overlap are shortened. The deviation leaves that out.');
  });
  return vertices.flatMap((vertex, index) => {
    const { s, z, before, after } = vertex;
    if (index === 0 || index === vertices.length - 1) return [{ s, z, length: 0 }];
    if (before === after) return [{ s, z, length: before + after }];
    // An unsymmetrical curve is exactly two parabolas, one on each grade.
    const gradeIn = gradeBetween(vertices[index - 1], vertex);
    const gradeOut = gradeBetween(vertex, vertices[index + 1]);
    return [
      { s: s - before / 2, z: z - (gradeIn * before) / 200, length: before },
      { s: s + after / 2, z: z + (gradeOut * after) / 200, length: after },
    ];
  });
}

function vertexOf(element: Element, { unit, heightUnit, firstStation, notes }: Context): Vertex {
  const [station, level] = numbersIn(element, 2);
  const place = { s: station * unit - firstStation, z: level * heightUnit };
  const lengthOf = (name: string): number => {
    const length = numberAt(element, name);
    if (length === undefined) throw faultIn(element, `has no ${name}`);
    return Math.abs(length) * unit;
  };
  const tag = tagOf(element);
  if (tag === 'unsymparacurve')
    return { ...place, before: lengthOf('lengthIn'), after: lengthOf('lengthOut') };
  if (tag === 'circcurve')
    notes.add('Circular vertical curves become parabolas of the same length. The deviation leaves that out.');
  const half = tag === 'pvi' ? 0 : lengthOf('length') / 2;
  return { ...place, before: half, after: half };
}

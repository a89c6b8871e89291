import { distance, type Point } from '../geometry/point';
import { flatten } from './document/flat-settings';
import { isSameValue } from './keep-unchanged';
import { KINDS, listIn } from './records';
import { ALTERNATIVES, EFFORT_LABELS, OBJECTIVE_LABELS } from './records/design-settings';
import { HEAD } from './records/head';
import type { Field, RecordKind, Values } from './records/kind';
import { PEOPLE_NUMBERS } from './records/people';
import { BOOK_KEYS } from './records/price-book';
import { PRICE_NUMBERS } from './records/prices';
import { METHOD_LABELS, methodOf, type MethodSettings } from './records/route';
import { OPTIONAL_STANDARD_NUMBERS, STANDARD_NUMBERS, STANDARD_SWITCHES } from './records/standard';
import {
  ALGORITHM_LABELS,
  CELL_SIZE,
  NEIGHBOURHOOD_LABELS,
  SPAN_KEYS,
  SPAN_NUMBERS,
  SPAN_SAMPLES,
  TRACE_NUMBERS,
} from './records/trace-settings';
import type { Scenario } from './scenario';
import { STORED_UNITS, type UnitSystem } from './units';

/** What differs in one part of a scenario, as sentences. */
export interface Changes {
  subject: string;
  sentences: string[];
}

type Fields = Record<string, Field>;

interface Context {
  system: UnitSystem;
  /** The later of the two. */
  scenario: Scenario;
}

/** By their keys in the document. */
export const SETTINGS: Fields = {
  ...grouped('standard', '', { ...STANDARD_NUMBERS, ...OPTIONAL_STANDARD_NUMBERS, ...STANDARD_SWITCHES }),
  ...grouped('prices', 'Price: ', PRICE_NUMBERS),
  effort: { label: 'Effort', names: EFFORT_LABELS },
  alternatives: ALTERNATIVES,
  objective: { label: 'Minimise', names: OBJECTIVE_LABELS },
  currency: { label: 'Currency' },
  priceBook: { label: 'Price book', changed: 'Its prices come from another place.' },
  ...TRACE_NUMBERS,
  ...PEOPLE_NUMBERS,
  ...grouped('prices', '', PEOPLE_NUMBERS),
  cellSize: CELL_SIZE,
  algorithm: { label: 'Algorithm', names: ALGORITHM_LABELS },
  neighbourhood: { label: 'Moves', names: NEIGHBOURHOOD_LABELS },
  tunnels: { label: 'Tunnels' },
  bridges: { label: 'Bridges' },
  ...grouped('tunnels', 'Tunnels: ', { ...SPAN_NUMBERS, samples: SPAN_SAMPLES }),
  ...grouped('bridges', 'Bridges: ', { ...SPAN_NUMBERS, samples: SPAN_SAMPLES }),
};

/** How one state of a scenario became another, in words. Empty where they are the same. */
export function changesBetween(before: Scenario, after: Scenario, system = STORED_UNITS): Changes[] {
  const context = { system, scenario: after };
  return [
    { subject: HEAD.label, sentences: recordChanges(HEAD, { ...before }, { ...after }, context) },
    ...KINDS.flatMap(([name, kind]) =>
      pairs(before, after, name).map(({ was, is, index, count }) => ({
        subject: `${kind.label} “${nameOf(kind, is ?? was, index, count)}”`,
        sentences: was && is ? recordChanges(kind, was, is, context) : [is ? 'Added.' : 'Deleted.'],
      })),
    ),
  ].filter(({ sentences }) => sentences.length > 0);
}

/** One record before and after, with its place in the last list that had it. */
interface Pair {
  was?: Values;
  is?: Values;
  index: number;
  count: number;
}

/** Those that were deleted come last. */
function pairs(before: object, after: object, name: string): Pair[] {
  const [earlier, later] = [listIn(before, name), listIn(after, name)];
  const byId = new Map(earlier.map((record) => [record.id, record]));
  const kept = new Set(later.map(({ id }) => id));
  return [
    ...later.map((is, index) => ({ was: byId.get(is.id), is, index, count: later.length })),
    ...earlier.flatMap((was, index) => (kept.has(was.id) ? [] : [{ was, index, count: earlier.length }])),
  ];
}

function nameOf(kind: RecordKind, record: Values | undefined, index: number, count: number): string {
  if (typeof record?.name === 'string') return record.name;
  return (
    kind.nameAt?.(index, count, record ?? {}).replace(/^./, (first) => first.toUpperCase()) ??
    `${kind.label} ${index + 1}`
  );
}

/** `name` is that of a child, whose sentences stand under its parent's subject. */
function recordChanges(kind: RecordKind, was: Values, is: Values, context: Context, name?: string): string[] {
  const { hasPosition, hasMethod, children } = kind.layout ?? {};
  const sentences = Object.entries<Field>(kind.fields).flatMap(([key, field]) => {
    if (children?.[key]) return childChanges(children[key], pairs(was, is, key), context);
    if (hasMethod && key === 'method')
      return ruleChanges(was as MethodSettings, is as MethodSettings, context);
    return (
      field.describe?.(was, is, context.scenario) ??
      valueChange({ ...field, unit: field.unitIn?.(is) ?? field.unit }, was[key], is[key], context)
    );
  });
  return [
    ...(was.name === is.name ? [] : [`Renamed from “${String(was.name)}”.`]),
    ...(hasPosition ? movement(name ?? 'It', was as Values & Point, is as Values & Point, context) : []),
    ...sentences.map((sentence) => (name ? `${name}. ${sentence}` : sentence)),
  ];
}

function childChanges(kind: RecordKind, children: Pair[], context: Context): string[] {
  const removedFirst = children.toSorted((a, b) => Number(Boolean(a.is)) - Number(Boolean(b.is)));
  return removedFirst.flatMap(({ was, is, index, count }) => {
    const name = nameOf(kind, is ?? was, index, count);
    return was && is
      ? recordChanges(kind, was, is, context, name)
      : [`${name} was ${is ? 'added' : 'removed'}.`];
  });
}

function movement(subject: string, from: Point, to: Point, { system }: Context): string[] {
  const moved = system.toShown(distance(from, to), 'm');
  const rounded = moved < 10 ? Number(moved.toPrecision(2)) : Math.round(moved);
  return moved > 0 ? [`${subject} moved ${rounded} ${system.symbol('m')}.`] : [];
}

function ruleChanges(before: MethodSettings, after: MethodSettings, context: Context): string[] {
  if (methodOf(before) !== methodOf(after)) {
    return [`Method: ${METHOD_LABELS[methodOf(before)]} → ${METHOD_LABELS[methodOf(after)]}.`];
  }
  const [was, is] = [before, after].map((route) =>
    flatten({ ...route.design, ...route.trace, alignment: undefined }),
  );
  // Switching tunnels on is one change, and not one for each of their settings.
  const switched = SPAN_KEYS.filter((key) => was[key] !== is[key]);
  // A book tells of its own changes.
  const fromBook =
    was.priceBook && was.priceBook === is.priceBook
      ? ['currency', ...BOOK_KEYS.map((key) => `prices.${key}`)]
      : [];
  const sentences = Object.entries(SETTINGS)
    .filter(([key]) => !fromBook.includes(key))
    .filter(([key]) => !switched.some((span) => key.startsWith(`${span}.`)))
    .flatMap(([key, field]) => valueChange(field, was[key], is[key], context));
  const [lineBefore, line] = [before.design?.alignment, after.design?.alignment];
  if (isSameValue(lineBefore, line)) return sentences;
  return [...sentences, `The line was ${!line ? 'unlocked' : lineBefore ? 'reshaped' : 'locked'}.`];
}

function valueChange(field: Field, was: unknown, is: unknown, { system }: Context): string[] {
  if (isSameValue(was, is)) return [];
  const inWords = (value: unknown): string => {
    if (typeof (was ?? is) === 'boolean') return value ? 'on' : 'off';
    if (value === undefined) return 'not set';
    if (typeof value === 'number') return system.settingText(value, field.unit);
    return field.names?.[String(value)] ?? String(value);
  };
  return [field.changed ?? `${field.label}: ${inWords(was)} → ${inWords(is)}.`];
}

function grouped(group: string, prefix: string, specs: Fields): Fields {
  return Object.fromEntries(
    Object.entries(specs).map(([key, { label, unit }]) => [
      `${group}.${key}`,
      { label: prefix + label, unit },
    ]),
  );
}

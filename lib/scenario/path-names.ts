import { SETTINGS } from './changes';
import { kindAt } from './document/layout';
import { recordPath, type Path, type Tree } from './document/paths';
import { HEAD } from './records/head';
import type { Field } from './records/kind';
import { nameSchema } from './records/name';

/** The record that a path leads into, for the middle of a sentence: `the route “Main”`. */
export function nameRecord([root]: Path, record: Tree | undefined): string {
  const kind = kindAt(root);
  const noun = kind.label.toLowerCase();
  if (kind === HEAD) return `the ${noun}`;
  const name = nameSchema.safeParse(record?.get('name')).data;
  return name === undefined ? `a ${noun}` : `the ${noun} “${name}”`;
}

/** What a path leads to within its record: `grade limit`. Undefined for the record itself. */
export function namePart(path: Path): string | undefined {
  const { fields, layout } = kindAt(path[0]);
  const [key, inner, ofChild] = path.slice(recordPath(path).length) as (string | undefined)[];
  if (key === undefined) return undefined;
  const child = layout?.children?.[key];
  if (child && ofChild) return `${labelOf(fields, key)}’s ${labelOf(child.fields, ofChild)}`;
  return inner && !child ? labelOf(SETTINGS, inner) : labelOf(fields, key);
}

/** A key with no label is its own name, such as `name` and `position`. */
function labelOf(fields: Record<string, Field | undefined>, key: string): string {
  const label = fields[key]?.label ?? key;
  return label[0].toLowerCase() + label.slice(1);
}

import type { Option } from './subject';

export function verdictOn({ road }: Option): string {
  if (!road) return 'Trace, not checked';
  const broken = new Set(road.breaches.map(({ rule }) => rule)).size;
  return broken === 0 ? 'Keeps every rule' : `Breaks ${broken} ${broken === 1 ? 'rule' : 'rules'}`;
}

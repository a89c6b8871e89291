import type { DrawnRoute } from '@/lib/formats/export/drawing';
import { roadOf } from '@/lib/editor/shown-line';
import { currentOutcome, type EditorState } from '@/lib/editor/state';

/** The routes whose search is over and has given a road. */
export function drawnRoutes({ scenario, runs }: Pick<EditorState, 'scenario' | 'runs'>): DrawnRoute[] {
  return scenario.routes.flatMap(({ id, name, design }): DrawnRoute[] => {
    const result = currentOutcome(runs[id])?.result;
    if (result?.method === 'trace' && result.status === 'ok')
      return [{ name, cost: result.cost, points: result.points }];
    const road = roadOf(result);
    if (!road) return [];
    return [
      {
        name,
        cost: road.cost,
        points: road.stations,
        design: design && { road, standard: design.standard, currency: design.currency },
      },
    ];
  });
}

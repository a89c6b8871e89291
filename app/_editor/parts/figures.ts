import type { Land } from '@/lib/land';
import { lineFigures, peopleFigures, totalFigures, type Line, type LineFigures } from '@/lib/road';
import { USUAL_SERVED_WITHIN } from '@/lib/scenario/records/people';
import type { MethodSettings } from '@/lib/scenario/records/route';
import type { Scenario } from '@/lib/scenario/scenario';

export function servedWithinOf({ servedWithin }: Scenario): number {
  return servedWithin ?? USUAL_SERVED_WITHIN;
}

/** Of one line, or of a network's branches together. */
export function figuresOf(lines: Line | readonly Line[], { design }: MethodSettings): LineFigures {
  const speed = design?.standard.designSpeed;
  return 'points' in lines
    ? lineFigures(lines, speed)
    : totalFigures(lines.map((line) => lineFigures(line, speed)));
}

/** With the people served and the buildings taken, which take longer to count. */
export function allFiguresOf(
  lines: Line | readonly Line[],
  rules: MethodSettings,
  land: Land,
  servedWithin: number,
): LineFigures {
  return {
    ...figuresOf(lines, rules),
    ...peopleFigures(land, servedWithin, 'points' in lines ? [lines] : lines),
  };
}

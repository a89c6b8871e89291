import type { Position } from '../../land';
import { isSamePosition } from './collector';
import type { Feature } from './feature';

/**
 * A GIS keeps a road as many pieces, in any order and direction. Where just two of one name meet end to end, they
 * are joined. A joined line has the place in the list, and the direction, of its first piece.
 */
export function joinedLines(lines: readonly Feature[]): Feature[] {
  const meeting = new Map<string, Feature[]>();
  const keyOf = (name: string, end: Position): string => `${String(end)} ${name}`;
  for (const line of lines) {
    const [path] = line.paths;
    for (const end of [path[0], path[path.length - 1]]) {
      const key = keyOf(line.name, end);
      if (!meeting.get(key)?.push(line)) meeting.set(key, [line]);
    }
  }

  const unused = new Set(lines);
  const extend = (name: string, path: Position[]): Position[] => {
    for (;;) {
      const end = path[path.length - 1];
      const met = meeting.get(keyOf(name, end));
      const next = met?.length === 2 && met.find((line) => unused.has(line));
      if (!next) return path;
      unused.delete(next);
      const [piece] = next.paths;
      const onward = isSamePosition(piece[0], end) ? piece : piece.toReversed();
      for (const position of onward.slice(1)) path.push(position);
    }
  };
  return lines.flatMap((line) => {
    if (!unused.delete(line)) return [];
    const forward = extend(line.name, [...line.paths[0]]);
    return { ...line, paths: [extend(line.name, forward.reverse()).reverse()] };
  });
}

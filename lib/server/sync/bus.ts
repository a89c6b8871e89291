import type { Topic } from '../../collab/protocol';
import type { PresenceState } from './presence';

/** What one instance tells the others about a scenario. Any of it may be lost: the database is the truth. */
export type BusMessage =
  | { kind: 'stored'; id: bigint; bytes: Uint8Array }
  | { kind: 'presence'; states: PresenceState[] }
  | { kind: 'notice'; topic: Topic }
  /** Asks who is there. */
  | { kind: 'hello' }
  /** Messages were lost, or may have been. */
  | { kind: 'missed' };

export interface Bus {
  /** False while messages cannot get through. */
  readonly isUp: boolean;
  publish(scenarioId: string, message: BusMessage): void;
  /** Resolves, once messages would be heard, to the function that stops listening. A scenario has one listener. */
  subscribe(scenarioId: string, listener: (message: BusMessage) => void): Promise<() => void>;
  close(): Promise<void>;
}

import type * as Y from 'yjs';
import type { Topic } from '../../collab/protocol';

/** How the services reach scenarios' documents and the people in them, on every instance. */
export interface LiveScenarios {
  /** With every acknowledged edit. `read` must neither change the document nor keep it. */
  read<Reading>(scenarioId: string, read: (doc: Y.Doc) => Reading): Promise<Reading>;
  /** An edit by the server itself. It resolves once it is stored, and reaches everyone like any other. */
  edit(scenarioId: string, change: (doc: Y.Doc) => void): Promise<void>;
  /** Sends a notice to everyone in a scenario. On `access`, each connection's membership is checked again. */
  announce(scenarioId: string, topic: Topic): void;
  /** The listener hears of people's edits on this instance, after they are stored. */
  onEdit(listener: (scenarioId: string, personId: string) => void): void;
}

import type { Outcome, Run } from '../solve/runner';
import type { AppraisalState } from './appraisal';
import type { CameraState } from './camera';
import type { ChartsState } from './charts';
import type { CommentsState } from './comments';
import type { CoreState } from './core';
import type { Editor } from './editor';
import type { GroundState } from './ground';
import type { LegsState } from './legs';
import type { LockedLineState } from './locked-line';
import type { NetworksState } from './networks';
import type { PanelsState } from './panels';
import type { ReferencesState } from './references';
import type { RoutesState } from './routes';
import type { SitesState } from './sites';
import type { StudiesState } from './studies';
import type { TeamState } from './team';
import type { ToolsState } from './tools';
import type { TownsState } from './towns';
import type { VersionsState } from './versions';
import type { WaterState } from './water';

/** All that is shown, as plain data. Anyone may read a field, and only the part that has claimed it changes it. */
export type EditorState = CoreState &
  AppraisalState &
  CameraState &
  ChartsState &
  CommentsState &
  GroundState &
  LegsState &
  LockedLineState &
  NetworksState &
  PanelsState &
  ReferencesState &
  RoutesState &
  SitesState &
  StudiesState &
  TeamState &
  ToolsState &
  TownsState &
  VersionsState &
  WaterState;

/** A feature's logic. Its public methods are the actions, and it gets fields of the state by `editor.claim`. */
export abstract class EditorPart {
  constructor(protected readonly editor: Editor) {}

  protected get state(): EditorState {
    return this.editor.state;
  }
}

/** The result that belongs to a run's present inputs. */
export function currentOutcome<Result>(run: Run<Result> | undefined): Outcome<Result> | undefined {
  return run?.outcome?.inputHash === run?.inputHash ? run?.outcome : undefined;
}

export function idsOf(records: readonly { id: string }[]): string[] {
  return records.map(({ id }) => id);
}

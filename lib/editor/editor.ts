import { Appraisal } from './appraisal';
import { BuiltLines } from './built-lines';
import { Camera } from './camera';
import { Charts } from './charts';
import { Comments } from './comments';
import { EditorCore, type OpenedScenario } from './core';
import { Ground } from './ground';
import type { Host } from './host';
import { Legs } from './legs';
import { LockedLine } from './locked-line';
import { Networks } from './networks';
import { Panels } from './panels';
import { References } from './references';
import { Routes } from './routes';
import { Sites } from './sites';
import { Studies } from './studies';
import { Team } from './team';
import { Tools } from './tools';
import { Towns } from './towns';
import { Versions } from './versions';
import { Water } from './water';
import { Waypoints } from './waypoints';
import { Zones } from './zones';

/** The whole editor, with no page: the core, and a part for each feature. Each may read the state of those above it. */
export class Editor extends EditorCore {
  readonly panels: Panels = new Panels(this);
  readonly camera: Camera = new Camera(this);
  readonly studies: Studies = new Studies(this);
  readonly routes: Routes = new Routes(this);
  readonly waypoints: Waypoints = new Waypoints(this);
  readonly line: LockedLine = new LockedLine(this);
  readonly charts: Charts = new Charts(this);
  readonly legs: Legs = new Legs(this);
  readonly appraisal: Appraisal = new Appraisal(this);
  readonly zones: Zones = new Zones(this);
  readonly ground: Ground = new Ground(this);
  readonly water: Water = new Water(this);
  readonly references: References = new References(this);
  readonly sites: Sites = new Sites(this);
  readonly networks: Networks = new Networks(this);
  readonly towns: Towns = new Towns(this);
  readonly builtLines: BuiltLines = new BuiltLines(this);
  readonly comments: Comments = new Comments(this);
  readonly versions: Versions = new Versions(this);
  readonly tools: Tools = new Tools(this);
  readonly team: Team = new Team(this);

  constructor(host: Host, opened: OpenedScenario) {
    super(host, opened);
    this.followDocument();
  }

  /** Each owner deletes only what is shown to be selected. */
  deleteSelection(): void {
    const { selection, canEdit } = this.state;
    if (!selection || !canEdit) return;
    const owners = {
      waypoint: this.waypoints,
      site: this.sites,
      zone: this.zones,
      point: this.line,
      pit: this.ground,
    };
    if (selection.kind !== 'material') owners[selection.kind].deleteSelected();
  }
}

import { EditorPart, type EditorState } from './state';

/** Of the side panel, in their order. */
export const TABS = ['route', 'land', 'ground', 'sites', 'comments', 'versions'] as const;
export type Tab = (typeof TABS)[number];

export interface PanelsState {
  tab: Tab;
  /** The last to be shown of the tabs that list routes and networks. The sheets and the report go by it. */
  linesTab: 'route' | 'sites';
  /** Where the side panel lies under the landscape, it is down to its tabs. */
  isPanelFolded: boolean;
  showsShortcuts: boolean;
  /** A new object each time that something asks for one of the sheets under the landscape. */
  wantedSheet: { label: string } | undefined;
}

export class Panels extends EditorPart {
  private readonly set = this.editor.claim<PanelsState>({
    tab: firstTab(this.state),
    linesTab: firstTab(this.state),
    isPanelFolded: false,
    showsShortcuts: false,
    wantedSheet: undefined,
  });

  show(tab: Tab): void {
    this.set(tab === 'route' || tab === 'sites' ? { tab, linesTab: tab } : { tab });
  }

  showSheet(label: string): void {
    this.set({ wantedSheet: { label } });
  }

  fold(isPanelFolded: boolean): void {
    this.set({ isPanelFolded });
  }

  showShortcuts(showsShortcuts: boolean): void {
    this.set({ showsShortcuts });
  }
}

function firstTab({ scenario }: EditorState): PanelsState['linesTab'] {
  return scenario.networks && scenario.routes.every(({ waypoints }) => waypoints.length === 0)
    ? 'sites'
    : 'route';
}

/** A version has no comments of its own. */
export function hasTab({ isVersion }: EditorState, tab: Tab): boolean {
  return tab !== 'comments' || !isVersion;
}

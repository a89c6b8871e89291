import { EditorPart, type EditorState } from './state';

/** Of the side panel, in their order. */
export const TABS = ['route', 'land', 'sites', 'comments', 'versions'] as const;
export type Tab = (typeof TABS)[number];

export interface PanelsState {
  tab: Tab;
  /** Where the side panel lies under the landscape, it is down to its tabs. */
  isPanelFolded: boolean;
  showsShortcuts: boolean;
}

export class Panels extends EditorPart {
  private readonly set = this.editor.claim<PanelsState>({
    tab: this.state.scenario.networks && this.state.scenario.routes.length === 0 ? 'sites' : 'route',
    isPanelFolded: false,
    showsShortcuts: false,
  });

  show(tab: Tab): void {
    this.set({ tab });
  }

  fold(isPanelFolded: boolean): void {
    this.set({ isPanelFolded });
  }

  showShortcuts(showsShortcuts: boolean): void {
    this.set({ showsShortcuts });
  }
}

/** A version has no comments of its own. */
export function hasTab({ isVersion }: EditorState, tab: Tab): boolean {
  return tab !== 'comments' || !isVersion;
}

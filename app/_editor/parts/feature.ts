import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ComponentType } from 'react';
import type { Tab } from '@/lib/editor/panels';
import type { Session } from '@/lib/editor/session';
import type { ToolId } from '@/lib/editor/tools';
import type { ListedShortcut } from '@/lib/shortcuts';
import type { Viewport } from '../../_viewport';

/** The places in the page that a feature can fill. Each shows its components in the order of the features. */
export interface Slots {
  /** In the header, after the scenario's name. */
  Status?: ComponentType;
  /** In the header's group of buttons for files. */
  FileButton?: ComponentType;
  /** At the end of the header. */
  MainButton?: ComponentType;
  /** Above the viewport. */
  Banner?: ComponentType;
  /** Drawn in 3D. */
  Layers?: ComponentType;
  /** On the terrain, while the camera allows editing. */
  Pins?: ComponentType;
  /** In place of the pins, where the browser has no WebGL. */
  WithoutPicture?: ComponentType;
  /** In the toolbar, after the tools. */
  Toolbar?: ComponentType;
  /** In the toolbar's last group. */
  Settings?: ComponentType;
  /** Under the toolbar. */
  Bar?: ComponentType;
  /** Over the viewport, once it is drawn. */
  Instruments?: ComponentType;
  /** Over the viewport, whether or not it is drawn. */
  Overlay?: ComponentType;
  /** Under the viewport. */
  Dock?: ComponentType;
}

/** What a feature adds to the page. */
export interface Feature extends Slots {
  /** `name` is the accessible one, where the label is too short for that. An icon stands in for the label. */
  tab?: { id: Tab; label: string; name?: string; icon?: LucideIcon; Badge?: ComponentType };
  /** Its sections of the side panel, on its own tab or another's. */
  panels?: Partial<Record<Tab, ComponentType>>;
  toolIcons?: Partial<Record<ToolId, LucideIcon>>;
  /** Groups of keys for the list of shortcuts, by title. */
  shortcuts?: Record<string, readonly ListedShortcut[]>;
  /** A hook that gives what the feature builds into the landscape. */
  useScenery?(): Pick<ComponentProps<typeof Viewport>, 'photo' | 'builtUp' | 'tints'>;
  /** On the page of a scenario that did not open. `onMended` tries again. */
  Rescue?: ComponentType<{ session: Session; onMended(): void }>;
}

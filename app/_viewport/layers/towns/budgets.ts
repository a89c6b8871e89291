export interface TownBudget {
  /** Metres from the camera within which buildings have their detail. */
  detail: number;
  /** The most pages that are drawn of each level, nearest first. */
  detailPages: number;
  massingPages: number;
  /** Metres from the camera within which buildings cast shadows, and the side of their map in pixels. */
  shadows: number;
  shadowSide: number;
}

export const TOWN_BUDGETS = {
  low: { detail: 160, detailPages: 500, massingPages: 1500, shadows: 0, shadowSide: 1 },
  medium: { detail: 320, detailPages: 1800, massingPages: 6000, shadows: 900, shadowSide: 2048 },
  high: { detail: 650, detailPages: 4500, massingPages: 16_000, shadows: 1500, shadowSide: 4096 },
} satisfies Record<string, TownBudget>;

/** The pool of detail holds so many times what is drawn at once, so that turning round raises little again. */
export const POOL_SLACK = 2;
/** In the textures that hold pages. */
export const PAGES_PER_ROW = 16;

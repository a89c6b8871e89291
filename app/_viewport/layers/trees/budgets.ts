/** In metres from the camera. */
export interface TreeBudget {
  /** Trees within this are full models. */
  models: number;
  /** The last billboard is gone here. */
  reach: number;
  /** Trees within this shade the ground. */
  shadows: number;
  /** Of their map, in pixels. */
  shadowSide: number;
}

export const TREE_BUDGETS = {
  low: { models: 0, reach: 800, shadows: 0, shadowSide: 1 },
  medium: { models: 90, reach: 1900, shadows: 480, shadowSide: 1024 },
  high: { models: 220, reach: 3600, shadows: 1000, shadowSide: 2048 },
} satisfies Record<string, TreeBudget>;

/** The forest thins over this outer share of its reach, the highest ranks first, so that it has no edge. */
export const THINNING = 0.62;
/** Models dissolve into billboards from this share of their range. */
export const HANDOVER = 0.85;
/** 8 MB, in the page and on the GPU. */
export const PAGE_CAPACITY = 4096;
/** Of the texture that holds the pages, in texels. Each tree takes two. */
export const PAGES_WIDTH = 512;

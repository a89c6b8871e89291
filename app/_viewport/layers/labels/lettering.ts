import { CanvasTexture, SRGBColorSpace } from 'three';
import type { Label } from '@/lib/landscape/labels/layout';

export const FONT_URL = new URL('source-sans/WOFF/TTF/SourceSans3-Semibold.ttf.woff', import.meta.url).href;
const FAMILY = 'Trasa Labels';

/** Sizes are in pixels. Light text in a dark halo shows on snow as well as on forest. */
export const HALO = { colour: '#14181d', width: 1.6 };
export const STYLES: Record<Label['kind'], { size: number; colour: string }> = {
  site: { size: 14, colour: '#ffffff' },
  junction: { size: 14, colour: '#ffd75e' },
  station: { size: 13, colour: '#ffffff' },
};

/** Latin, Greek and Cyrillic that the font has. For any other character, drei's Text would ask a third party. */
export const IN_FONT = /^[ -~\u00a0-\u017fƠơƯưȘ-țΆ-ΊΌΎ-ΡΣ-ώЀ-џҐґẠ-ỹ‐-„…]*$/u;

const LONGEST_NAME = 28;
/** Texels to a pixel, of text that the browser paints. */
const RESOLUTION = 2;

let ruler: OffscreenCanvasRenderingContext2D | null;

export async function loadFont(): Promise<void> {
  document.fonts.add(await new FontFace(FAMILY, `url(${FONT_URL})`).load());
  ruler = new OffscreenCanvas(1, 1).getContext('2d');
}

/** On one line, and cut short where it is long. */
export function shortened(name: string): string {
  const letters = [...name.normalize().replace(/\s+/g, ' ').trim()];
  return (letters.length > LONGEST_NAME ? [...letters.slice(0, LONGEST_NAME - 1), '…'] : letters).join('');
}

/** In pixels, with the halo. */
export function widthOf({ text, kind }: Omit<Label, 'anchor'>): number {
  if (!ruler) return 0;
  ruler.font = fontOf(kind);
  return Math.ceil(ruler.measureText(text).width + 2 * HALO.width);
}

/** The browser takes what the font lacks from the system's fonts. The size is in pixels. */
export function paint(label: Omit<Label, 'anchor'>): {
  texture: CanvasTexture<OffscreenCanvas>;
  size: number[];
} {
  const [width, height] = [widthOf(label), 2 * STYLES[label.kind].size];
  const canvas = new OffscreenCanvas(RESOLUTION * width, RESOLUTION * height);
  const pen = canvas.getContext('2d');
  if (pen) {
    Object.assign(pen, { font: fontOf(label.kind), textAlign: 'center', textBaseline: 'middle' });
    Object.assign(pen, { strokeStyle: HALO.colour, lineWidth: 2 * HALO.width, lineJoin: 'round' });
    pen.fillStyle = STYLES[label.kind].colour;
    pen.scale(RESOLUTION, RESOLUTION);
    pen.strokeText(label.text, width / 2, height / 2);
    pen.fillText(label.text, width / 2, height / 2);
  }
  return {
    texture: Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace }),
    size: [width, height],
  };
}

function fontOf(kind: Label['kind']): string {
  return `${STYLES[kind].size}px "${FAMILY}", system-ui, sans-serif`;
}

import { expose } from 'comlink';
import type { Drawing, ExportFormat } from '../lib/formats/export/drawing';
import { EXPORT_FORMATS } from '../lib/formats/export/formats';
import { choicesFor, targetFor, type ExportChoices } from '../lib/formats/export/target';
import { messageOf } from '../lib/input-error';
import { layoutOf, type TerrainLayout } from '../lib/terrain/terrain';

/** A format, as it would be written. */
export interface Offer extends Pick<ExportFormat, 'label' | 'extension'> {
  /** Its system and unit in a few words. Absent where it cannot be written. */
  coordinates?: string;
  /** Why it cannot be written, or what to know before relying on it. */
  remarks: string[];
}

async function offerOf(format: ExportFormat, layout: TerrainLayout, choices: ExportChoices): Promise<Offer> {
  const { label, extension } = format;
  try {
    const { crs, isInDegrees, unitName, warnings } = await targetFor(
      format,
      layout,
      choicesFor(format, choices),
    );
    const coordinates = `${crs?.name ?? 'local grid'}, ${isInDegrees ? 'degrees' : unitName}`;
    return { label, extension, coordinates, remarks: warnings };
  } catch (error) {
    return { label, extension, remarks: [messageOf(error)] };
  }
}

const api = {
  async offers(layout: TerrainLayout, choices: ExportChoices): Promise<Offer[]> {
    const offers: Offer[] = [];
    for (const format of EXPORT_FORMATS) offers.push(await offerOf(format, layout, choices));
    return offers;
  },
  async write(extension: string, drawing: Drawing, choices: ExportChoices): Promise<Blob> {
    const [format] = EXPORT_FORMATS.filter((each) => each.extension === extension);
    const target = await targetFor(format, layoutOf(drawing.terrain), choicesFor(format, choices));
    return new Blob([format.write(drawing, target)], { type: format.mediaType });
  },
};

export type ExportWorker = typeof api;
expose(api);

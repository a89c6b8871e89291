import type { Drawing } from '../lib/formats/export/drawing';
import { EXPORT_FORMATS } from '../lib/formats/export/formats';
import { targetFor, type ExportChoices } from '../lib/formats/export/target';
import { layoutOf } from '../lib/terrain/terrain';

/** A drawing as the command line would write it. */
export async function exported(extension: string, drawing: Drawing, choices?: ExportChoices) {
  const format = EXPORT_FORMATS.find((each) => each.extension === extension);
  return format.write(drawing, await targetFor(format, layoutOf(drawing.terrain), choices));
}

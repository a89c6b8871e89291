import * as Y from 'yjs';
import { addBuildingSets } from '../edits/building-edits';
import { addNetwork } from '../edits/network-edits';
import { addReferences } from '../edits/reference-edits';
import { addRoutes } from '../edits/route-edits';
import { addSites } from '../edits/site-edits';
import { addZones } from '../edits/zone-edits';
import type { ScenarioContent } from '../scenario';
import { assign } from './collection';
import { DOCUMENT_VERSION, headOf } from './layout';

/** A new scenario's document. Only the server calls this, once: a second seed would double everything. */
export function seedDocument(content: ScenarioContent, terrainId: string): Y.Doc {
  const doc = new Y.Doc();
  doc.transact(() => {
    assign(headOf(doc), {
      version: DOCUMENT_VERSION,
      name: content.name,
      terrainId,
      waterLevel: content.waterLevel,
      servedWithin: content.servedWithin,
      photo: content.photo,
    });
    addZones(doc, content.zones);
    addRoutes(doc, content.routes);
    addReferences(doc, content.references ?? []);
    addBuildingSets(doc, content.buildings ?? []);
    addSites(doc, content.sites ?? []);
    for (const network of content.networks ?? []) addNetwork(doc, network);
  });
  return doc;
}

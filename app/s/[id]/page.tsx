import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { EditorLoader } from '../../_editor/shell/EditorLoader';

export const metadata: Metadata = { robots: { index: false } };

/** The page holds nothing of the scenario. The browser fetches that with its link. */
export default async function ScenarioPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  const { id } = await params;
  return <EditorLoader key={id} id={id} />;
}

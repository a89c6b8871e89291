import { useEffect, type ReactNode } from 'react';
import { useEditor } from '../../context';
import type { Feature } from '../../parts/feature';
import { LossBanner, RefusalBanner } from './Banners';
import { keepOffline } from './keep-offline';
import { keepThumbnail } from './keep-thumbnail';
import { PeerLines } from './PeerLines';
import { FollowFrame, PeerMarks } from './PeerMarks';
import { People } from './People';
import { SaveStatus } from './SaveStatus';

export const TEAM: Feature = {
  Status,
  Banner: () => (
    <>
      <RefusalBanner />
      <LossBanner />
    </>
  ),
  Layers: PeerLines,
  Pins: () => (
    <>
      <PeerMarks />
      <FollowFrame />
    </>
  ),
};

function Status(): ReactNode {
  const editor = useEditor();
  useEffect(() => (editor.versionId ? undefined : keepThumbnail(editor)), [editor]);
  useEffect(() => (editor.versionId ? undefined : keepOffline(editor)), [editor]);
  return (
    <>
      <SaveStatus />
      {!editor.versionId && <People />}
    </>
  );
}

import { createContext, use } from 'react';
import { useStore } from 'zustand';
import type { Editor } from '@/lib/editor/editor';
import type { EditorState } from '@/lib/editor/state';

export const EditorContext = createContext<Editor | null>(null);

export function useEditor(): Editor {
  const editor = use(EditorContext);
  if (!editor) throw new Error('This component belongs inside an EditorContext.');
  return editor;
}

export function useEditorState<Part>(select: (state: EditorState) => Part): Part {
  return useStore(useEditor().store, select);
}

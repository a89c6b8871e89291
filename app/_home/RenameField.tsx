import { useRef, type ReactNode } from 'react';
import { MAX_NAME_LENGTH, tidyName } from '@/lib/scenario/records/name';

interface RenameFieldProps {
  name: string;
  /** Resolves to whether it worked. If not, the field stays, with what was typed. */
  rename(name: string): Promise<boolean>;
  onEnd(): void;
}

/** Enter or leaving the field renames, and Escape gives up. */
export function RenameField({ name, rename, onEnd }: RenameFieldProps): ReactNode {
  const isEnding = useRef(false);
  async function end(text: string): Promise<void> {
    if (isEnding.current) return;
    isEnding.current = true;
    const next = tidyName(text);
    if (!next || next === name || (await rename(next))) onEnd();
    else isEnding.current = false;
  }
  return (
    <input
      aria-label="Scenario name"
      autoFocus
      defaultValue={name}
      maxLength={MAX_NAME_LENGTH}
      onFocus={({ target }) => target.select()}
      onBlur={({ target }) => void end(target.value)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Enter') void end(currentTarget.value);
        if (key === 'Escape') void end(name);
      }}
    />
  );
}

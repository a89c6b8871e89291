import { ArchiveRestore, CopyPlus, LogOut, Mountain, Pencil, Trash2 } from 'lucide-react';
import Link from 'next/link';
import { useRef, useState, type ReactNode } from 'react';
import {
  deleteScenario,
  duplicateScenario,
  leaveScenario,
  setBinned,
  setScenarioName,
  thumbnailPath,
} from '@/lib/collab/api';
import { isAtLeast, type Role, type ScenarioSummary } from '@/lib/collab/protocol';
import { MAX_NAME_LENGTH, tidyName } from '@/lib/scenario/records/name';
import { Button, Dialog, IconButton } from '../_ui';
import styles from './library.module.css';
import type { Library } from './use-library';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;

const RIGHTS: Record<Role, string> = {
  viewer: 'Can view',
  commenter: 'Can comment',
  editor: 'Can edit',
  owner: 'Yours',
};

interface CardProps {
  scenario: ScenarioSummary;
  perform: Library['perform'];
}

export function ScenarioCard({ scenario, perform }: CardProps): ReactNode {
  const { id, name, role, ownerName, editedAt, thumbnailAt, binnedAt } = scenario;
  const [isRenaming, setRenaming] = useState(false);
  const time = binnedAt ?? editedAt;
  return (
    <li className={styles.card} aria-label={name} data-binned={!!binnedAt}>
      <div className={styles.picture}>
        {thumbnailAt ? (
          <img src={thumbnailPath(id, thumbnailAt)} alt="" loading="lazy" />
        ) : (
          <Mountain size={36} strokeWidth={1.25} />
        )}
      </div>
      <h2 className="truncate" title={name}>
        {isRenaming ? (
          <RenameField
            name={name}
            rename={(next) => perform(setScenarioName(id, next))}
            onEnd={() => setRenaming(false)}
          />
        ) : binnedAt ? (
          name
        ) : (
          // Prefetching the editor would load three.js into the home page.
          <Link className="cardLink" href={`/s/${id}`} prefetch={false}>
            {name}
          </Link>
        )}
      </h2>
      <p className="note truncate">
        <time dateTime={time} title={new Date(time).toLocaleString()}>
          {binnedAt ? 'Binned' : 'Edited'} {timeAgo(time)}
        </time>
        {role !== 'owner' && ` · Shared by ${ownerName}`}
      </p>
      <footer>
        {binnedAt ? (
          <BinActions scenario={scenario} perform={perform} />
        ) : (
          <Actions scenario={scenario} perform={perform} onRename={() => setRenaming(true)} />
        )}
      </footer>
    </li>
  );
}

function Actions({
  scenario: { id, name, role },
  perform,
  onRename,
}: CardProps & { onRename(): void }): ReactNode {
  const [isCopying, setCopying] = useState(false);
  const [isLeaving, setLeaving] = useState(false);
  async function duplicate(): Promise<void> {
    setCopying(true);
    await perform(duplicateScenario(id), `A copy of “${name}” is now among your own scenarios.`);
    setCopying(false);
  }
  return (
    <>
      <span className={styles.rights}>{RIGHTS[role]}</span>
      {isAtLeast(role, 'editor') && <IconButton icon={Pencil} label="Rename" onClick={onRename} />}
      <IconButton icon={CopyPlus} label="Duplicate" disabled={isCopying} onClick={() => void duplicate()} />
      {role === 'owner' ? (
        <IconButton
          icon={Trash2}
          label="Move to the bin"
          onClick={() =>
            void perform(
              setBinned(id, true),
              `“${name}” is in the bin. Its links do not work until you restore it.`,
            )
          }
        />
      ) : (
        <IconButton icon={LogOut} label="Leave" onClick={() => setLeaving(true)} />
      )}
      {isLeaving && (
        <ConfirmDialog
          title="Leave this scenario?"
          action="Leave"
          onConfirm={() => void perform(leaveScenario(id))}
          onClose={() => setLeaving(false)}
        >
          “{name}” goes from your list, and you need its link to come back. Nothing changes for the others.
        </ConfirmDialog>
      )}
    </>
  );
}

function BinActions({ scenario: { id, name }, perform }: CardProps): ReactNode {
  const [isDeleting, setDeleting] = useState(false);
  return (
    <>
      <Button
        icon={ArchiveRestore}
        onClick={() => void perform(setBinned(id, false), `“${name}” is restored.`)}
      >
        Restore
      </Button>
      <Button look="quiet" onClick={() => setDeleting(true)}>
        Delete for good
      </Button>
      {isDeleting && (
        <ConfirmDialog
          title="Delete for good?"
          action="Delete"
          onConfirm={() => void perform(deleteScenario(id), `“${name}” is deleted.`)}
          onClose={() => setDeleting(false)}
        >
          “{name}” is deleted for everyone, with its versions and comments. This cannot be undone.
        </ConfirmDialog>
      )}
    </>
  );
}

interface RenameFieldProps {
  name: string;
  /** Resolves to whether it worked. If not, the field stays, with what was typed. */
  rename(name: string): Promise<boolean>;
  onEnd(): void;
}

/** Enter or leaving the field renames, and Escape gives up. */
function RenameField({ name, rename, onEnd }: RenameFieldProps): ReactNode {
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

interface ConfirmDialogProps {
  title: string;
  action: string;
  onConfirm(): void;
  onClose(): void;
  children: ReactNode;
}

function ConfirmDialog({ title, action, onConfirm, onClose, children }: ConfirmDialogProps): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <p>{children}</p>
      <div className="answers">
        <Button onClick={onClose}>Cancel</Button>
        <Button
          look="primary"
          onClick={() => {
            onClose();
            onConfirm();
          }}
        >
          {action}
        </Button>
      </div>
    </Dialog>
  );
}

/** "just now", "5 minutes ago", "yesterday", and after a week the date. */
function timeAgo(time: string, now = Date.now()): string {
  const age = now - Date.parse(time);
  const words = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });
  if (age < MINUTE_MS) return 'just now';
  if (age < HOUR_MS) return words.format(-Math.floor(age / MINUTE_MS), 'minute');
  if (age < DAY_MS) return words.format(-Math.floor(age / HOUR_MS), 'hour');
  if (age < 7 * DAY_MS) return words.format(-Math.floor(age / DAY_MS), 'day');
  return new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium' });
}

import { useState, type ReactNode } from 'react';
import { MAX_PERSON_NAME_LENGTH, PERSON_COLOURS } from '@/lib/collab/protocol';
import { messageOf } from '@/lib/input-error';
import { Button } from '../../_ui/Button';
import controls from '../../_ui/controls.module.css';
import { Dialog } from '../../_ui/Dialog';
import { useEditor } from '../context';
import { Avatar, inColourOf } from './Avatar';
import styles from './together.module.css';

export function ProfileDialog({ onClose }: { onClose(): void }): ReactNode {
  const editor = useEditor();
  const [profile, setProfile] = useState(editor.state.me);
  const [fault, setFault] = useState<string>();
  const save = (): void => {
    const { name, colour } = profile;
    editor.session
      .changeProfile({ name, colour })
      .then(onClose, (error: unknown) => setFault(messageOf(error)));
  };
  return (
    <Dialog title="Your name and colour" onClose={onClose}>
      <form
        className={styles.profile}
        onSubmit={(event) => {
          event.preventDefault();
          save();
        }}
      >
        <p>Others see them on your cursor, your comments and your versions, in every scenario.</p>
        <div>
          <Avatar person={profile} />
          <input
            type="text"
            aria-label="Your name"
            autoComplete="name"
            required
            maxLength={MAX_PERSON_NAME_LENGTH}
            value={profile.name}
            onChange={({ target }) => setProfile({ ...profile, name: target.value })}
          />
        </div>
        <div role="radiogroup" aria-label="Your colour">
          {Object.entries(PERSON_COLOURS).map(([label, colour]) => (
            <input
              key={colour}
              type="radio"
              name="colour"
              style={inColourOf({ colour })}
              aria-label={label}
              title={label}
              checked={colour === profile.colour}
              onChange={() => setProfile({ ...profile, colour })}
            />
          ))}
        </div>
        {fault && (
          <p className={controls.fault} role="alert">
            {fault}
          </p>
        )}
        <Button type="submit" look="primary">
          Save
        </Button>
      </form>
    </Dialog>
  );
}

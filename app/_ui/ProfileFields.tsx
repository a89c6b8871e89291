import { Check } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { changeProfile } from '@/lib/collab/api';
import {
  MAX_PERSON_NAME_LENGTH,
  PERSON_COLOURS,
  type Profile,
  type ProfileChange,
} from '@/lib/collab/protocol';
import { messageOf } from '@/lib/input-error';
import { Fault } from './Fault';
import styles from './profile-fields.module.css';

interface ProfileFieldsProps {
  profile: Profile;
  /** Called once the server has the change. */
  onChange(profile: Profile): void;
}

/** A person's own name and colour. */
export function ProfileFields({ profile, onChange }: ProfileFieldsProps): ReactNode {
  const id = useId();
  const [name, setName] = useState(profile.name);
  const [fault, setFault] = useState<string>();

  function save(change: ProfileChange): void {
    setFault(undefined);
    changeProfile(change).then(onChange, (error: unknown) => setFault(messageOf(error)));
  }
  function saveName(): void {
    if (!name.trim()) setName(profile.name);
    else if (name.trim() !== profile.name) save({ name });
  }

  return (
    <div className={styles.fields}>
      <label htmlFor={id}>Your name</label>
      <input
        id={id}
        autoComplete="name"
        maxLength={MAX_PERSON_NAME_LENGTH}
        value={name}
        onChange={({ target }) => setName(target.value)}
        onBlur={saveName}
        onKeyDown={({ key }) => key === 'Enter' && saveName()}
      />
      <span id={`${id}-colour`}>Your colour</span>
      <div className={`row ${styles.swatches}`} role="group" aria-labelledby={`${id}-colour`}>
        {Object.entries(PERSON_COLOURS).map(([label, colour]) => (
          <button
            key={colour}
            type="button"
            aria-label={label}
            title={label}
            aria-pressed={colour === profile.colour}
            style={{ background: colour }}
            onClick={() => save({ colour })}
          >
            {colour === profile.colour && <Check size={15} />}
          </button>
        ))}
      </div>
      <Fault className="error">{fault}</Fault>
    </div>
  );
}

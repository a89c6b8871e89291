import type { ReactNode } from 'react';
import type { Comment } from '@/lib/collab/comments-api';
import { Avatar } from '../together/Avatar';
import styles from './comments.module.css';

export function Byline({ comment, children }: { comment: Comment; children?: ReactNode }): ReactNode {
  const written = new Date(comment.createdAt);
  const isToday = written.toDateString() === new Date().toDateString();
  return (
    <span className={styles.byline}>
      <Avatar person={comment.author} />
      <b>{comment.author.name}</b>
      <time dateTime={comment.createdAt} title={written.toLocaleString()}>
        {written.toLocaleString(undefined, isToday ? { timeStyle: 'short' } : { dateStyle: 'medium' })}
      </time>
      {children}
    </span>
  );
}

import { FileText } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Button } from '../../../_ui/Button';
import { showNotice } from '../../../_ui/Notice';
import { useEditor } from '../../context';
import type { Feature } from '../../parts/feature';
import { Report } from './Report';
import { subjectOf, type Subject } from './subject';

export const REPORT: Feature = { FileButton: ReportButton };

function ReportButton(): ReactNode {
  const editor = useEditor();
  const button = useRef<HTMLButtonElement>(null);
  const [subject, setSubject] = useState<Subject>();

  function open(): void {
    const found = subjectOf(editor.state, editor.landscape, editor.land);
    if (!found)
      showNotice(
        'brief',
        'A report needs a finished road. Place a start and a goal, and let the search end.',
      );
    setSubject(found);
  }

  function close(): void {
    // The editor is hidden until the report has gone, and nothing hidden takes the focus.
    flushSync(() => setSubject(undefined));
    button.current?.focus();
  }

  return (
    <>
      <Button ref={button} look="quiet" icon={FileText} shrinks onClick={open}>
        Report
      </Button>
      {subject && <Report subject={subject} onClose={close} />}
    </>
  );
}

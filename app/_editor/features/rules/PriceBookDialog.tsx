import { Copy, Download, Plus, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { COST_TERMS, usualFactors, type AddOn } from '@/lib/cost';
import { pricesIn } from '@/lib/scenario/book-prices';
import { changeRate, chooseBook, deleteBook, saveBook } from '@/lib/scenario/edits/price-book-edits';
import { changeRecord } from '@/lib/scenario/edits/record-edits';
import type { NumberSpec } from '@/lib/scenario/number-spec';
import { freshName } from '@/lib/scenario/records/name';
import {
  BOOK_KEYS,
  CONTINGENCY,
  dateSchema,
  FACTOR_NUMBERS,
  MOST_ADD_ONS,
  PERCENTAGE,
  type BookKey,
} from '@/lib/scenario/records/price-book';
import { PRICE_NUMBERS } from '@/lib/scenario/records/prices';
import type { ScenarioBook } from '@/lib/scenario/scenario';
import { validate } from '@/lib/scenario/validate';
import {
  Button,
  Dialog,
  download,
  Fault,
  IconButton,
  NameField,
  NumberField,
  NumberFields,
  TextField,
  useJob,
  useUnits,
} from '../../../_ui';
import { jobs } from '../../../_workers/jobs';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import { TableHead } from '../../parts/lists';
import { WHEN_EMPTY } from './price-groups';
import styles from './rules.module.css';

interface BookProps {
  book: ScenarioBook;
}

/** All of a price book: its rates with their ranges and carbon, its date, and what is added to the works. */
export function PriceBookDialog({
  book,
  designId,
  onClose,
}: BookProps & { designId: string; onClose(): void }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const { routes, networks = [], materials, priceBooks = [] } = useEditorState((state) => state.scenario);
  const users = [...routes, ...networks].filter(({ design }) => design?.priceBook === book.id);
  const writing = useJob();
  const change = (values: Parameters<typeof changeRecord<'priceBooks'>>[3]): void =>
    changeRecord(editor.doc, 'priceBooks', book.id, values);
  const save = (extension: '.xlsx' | '.csv'): void =>
    writing.start(async (signal) =>
      download(
        await jobs.files.writePriceBook({ book, materials, system: units.id, extension }, { signal }),
        book.name + extension,
      ),
    );
  const copy = (): void =>
    editor.attempt(() =>
      editor.doc.transact(() =>
        chooseBook(
          editor.doc,
          designId,
          saveBook(editor.doc, { ...book, name: freshName('Price book', priceBooks) }),
        ),
      ),
    );
  return (
    <Dialog title="Price book" isWide onClose={onClose}>
      <div className={styles.book}>
        <div className="stack">
          <NameField label="Price book name" name={book.name} onRename={(name) => change({ name })} />
          <p className="note">Used by {users.map(({ name }) => name).join(', ')}.</p>
          <TextField
            label="Price date"
            help="When these rates held, as year-month-day."
            maxLength={10}
            value={book.date ?? ''}
            onChange={(text) =>
              change({ date: text.trim() === '' ? undefined : validate(dateSchema, text.trim()) })
            }
          />
          <AddOns addOns={book.addOns ?? []} onChange={(addOns) => change({ addOns })} />
          <NumberFields
            specs={{ contingency: CONTINGENCY }}
            values={book}
            whenEmpty={{ contingency: 'none' }}
            onChange={change}
          />
          <div className="row">
            <Button icon={Download} onClick={() => save('.xlsx')}>
              Export .xlsx
            </Button>
            <Button icon={Download} onClick={() => save('.csv')}>
              Export CSV
            </Button>
            <IfEditing>
              <Button
                icon={Copy}
                title="This road then uses the copy, and the book stays as it is."
                onClick={copy}
              >
                Save a copy
              </Button>
              <Button
                icon={Trash2}
                title="Its roads keep these rates as their own."
                onClick={() => deleteBook(editor.doc, book.id)}
              >
                Delete
              </Button>
            </IfEditing>
          </div>
          <p className="note">To bring a spreadsheet back, here or in another scenario, use Import.</p>
          <Fault>{writing.fault}</Fault>
        </div>
        <table className={styles.rates} aria-label="Rates">
          <TableHead headings={['Item', `Rate, ${book.currency}`, 'Low', 'High', 'kg CO₂e']} />
          <tbody>
            {BOOK_KEYS.map((key) => (
              <RateRow key={key} book={book} id={key} />
            ))}
          </tbody>
        </table>
      </div>
    </Dialog>
  );
}

function RateRow({ book, id }: BookProps & { id: BookKey }): ReactNode {
  const { doc } = useEditor();
  const spec = PRICE_NUMBERS[id];
  const row = { ...book.rates?.find((each) => each.id === id), rate: pricesIn(book)[id] };
  const term = COST_TERMS.find(({ key }) => key === id);
  const cell = (
    key: 'rate' | keyof typeof FACTOR_NUMBERS,
    cellSpec: NumberSpec,
    whenEmpty?: string | number,
  ): ReactNode => (
    <td>
      <NumberField
        isCompact
        spec={{ ...cellSpec, label: `${spec.label}: ${key}` }}
        value={row[key]}
        onChange={(value) => changeRate(doc, book.id, id, { [key]: value })}
        empty={
          whenEmpty === undefined
            ? undefined
            : { label: whenEmpty, onClear: () => changeRate(doc, book.id, id, { [key]: undefined }) }
        }
      />
    </td>
  );
  const usual = term && usualFactors(term.key);
  return (
    <tr>
      <th scope="row">{spec.label}</th>
      {cell('rate', spec, WHEN_EMPTY[id])}
      {usual ? (
        <>
          {cell('low', FACTOR_NUMBERS.low, usual.low)}
          {cell('high', FACTOR_NUMBERS.high, usual.high)}
          {cell('carbon', { ...FACTOR_NUMBERS.carbon, unit: spec.unit }, usual.carbon)}
        </>
      ) : (
        <td colSpan={3} />
      )}
    </tr>
  );
}

function AddOns({
  addOns,
  onChange,
}: {
  addOns: readonly AddOn[];
  onChange(addOns: AddOn[]): void;
}): ReactNode {
  return (
    <>
      {addOns.map((addOn, index) => (
        <div key={index} className={styles.addOn}>
          <NameField
            label={`Add-on ${index + 1}`}
            name={addOn.name}
            onRename={(name) => onChange(addOns.with(index, { ...addOn, name }))}
          />
          <NumberField
            isCompact
            spec={{ ...PERCENTAGE, label: addOn.name }}
            value={addOn.percent}
            onChange={(percent) => onChange(addOns.with(index, { ...addOn, percent }))}
          />
          <IfEditing>
            <IconButton
              icon={X}
              label={`Delete ${addOn.name}`}
              onClick={() => onChange(addOns.toSpliced(index, 1))}
            />
          </IfEditing>
        </div>
      ))}
      <IfEditing>
        {addOns.length < MOST_ADD_ONS && (
          <div className="row">
            <Button
              icon={Plus}
              onClick={() => onChange([...addOns, { name: freshName('Add-on', addOns), percent: 5 }])}
            >
              Add a percentage
            </Button>
          </div>
        )}
      </IfEditing>
    </>
  );
}

export { Button, IconButton } from './Button';
export { CopyField } from './CopyField';
export { Dialog } from './Dialog';
export { Disclosure } from './Disclosure';
export { Fault } from './Fault';
export { Logo } from './Logo';
export { NameField } from './NameField';
export { dismissFault, dismissNotice, Notice, showFault, showNotice } from './Notice';
export { NumberField, NumberFields } from './NumberField';
export { PageMessage } from './PageMessage';
export { ProfileFields } from './ProfileFields';
export { Queries } from './Queries';
export { TextField } from './TextField';
export { UnitsChoice, UnitsField } from './UnitsChoice';
export { Working } from './Working';
export { CheckField, SelectField } from './choices';
export { download } from './download';
export {
  capitalised,
  formatNumber,
  formatPrice,
  formatRoundPrice,
  formatSigned,
  isLeading,
  withUnitsBound,
} from './format';
export { isDrag, type Pointer } from './pointer';
export { parseTypedNumber } from './typed-number';
export { Units } from './units';
export { ReadOnly, useDraft } from './use-draft';
export { useGrip, type Drag } from './use-grip';
export { useJob } from './use-job';
export { useMedia, useTouch, useWindowWidth } from './use-media';
export { currentUnits, useUnits } from './use-units';

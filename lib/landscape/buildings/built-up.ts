export type { BuiltUp } from './districts';

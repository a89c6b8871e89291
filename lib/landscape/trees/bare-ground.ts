export { isBare, type BareGround } from './settled-ground';

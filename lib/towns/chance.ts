export { freshSeed } from './model/choose';

export { standingBack } from './pose';

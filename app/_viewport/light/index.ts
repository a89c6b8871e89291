export { LIGHT_GLSL, qualityDefines } from './light-glsl';
export { useLight } from './lighting';
export { useLitMaterial } from './use-lit-material';

export { LIGHT_GLSL, qualityDefines } from './light-glsl';
export { useLight } from './lighting';

import { LIGHT_GLSL, WIND_GLSL } from '../light/light-glsl';
import { TURBINE_PARTS } from './turbine-model';

export const TURBINE_VERTEX = /* glsl */ `
  ${WIND_GLSL}
  // Metres a second.
  const float TIP_SPEED = 70.0;
  uniform float seconds;
  attribute float part;
  attribute vec3 foot;
  // The hub's height and the rotor's radius.
  attribute vec2 size;
  varying vec3 place, facing;

  void main() {
    // Clockwise from upwind, and no two in step.
    float turn = part == ${TURBINE_PARTS.rotor}.0 ? -seconds * TIP_SPEED / size.y - foot.x : 0.0;
    mat3 spin = mat3(cos(turn), sin(turn), 0.0, -sin(turn), cos(turn), 0.0, 0.0, 0.0, 1.0);
    mat3 yaw = mat3(-WIND.z, 0.0, WIND.x, 0.0, 1.0, 0.0, -WIND);
    vec3 offset = size.y * (yaw * spin * position);
    offset.y = part == ${TURBINE_PARTS.tower}.0 ? mix(-2.0, size.x, position.y) : offset.y + size.x;
    place = foot + offset;
    facing = yaw * spin * normal;
    gl_Position = projectionMatrix * viewMatrix * vec4(place, 1.0);
  }
`;

export const TURBINE_FRAGMENT = /* glsl */ `
  ${LIGHT_GLSL}
  varying vec3 place, facing;

  void main() {
    gl_FragColor = finish(shade(vec3(0.78), normalize(facing), 0.45, 1.0, place), place);
  }
`;

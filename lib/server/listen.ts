export { listen } from './http-server';

declare module 'troika-three-text' {
  export { configureTextBuilder } from 'troika-three-text/dist/types/TextBuilder';
}

export * from './core/colours';

export * from './model/town-plan';

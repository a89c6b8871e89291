export * from '.';

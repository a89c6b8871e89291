export * from '@/lib/shortcuts';

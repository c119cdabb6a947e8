import type { Feature } from '../feature';

// In a module of its own, or these imports would be put before the window's base styles.
export const allFeatures = Object.values(
  import.meta.glob<Feature>('./*/index.{ts,tsx}', { eager: true, import: 'default' }),
);

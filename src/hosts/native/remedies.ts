import type { Remedies } from '../adapter';

export const nativeRemedies = (): Remedies => ({});

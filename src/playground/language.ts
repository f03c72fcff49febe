export type Language = 'ts' | 'python';

export const LANGUAGE_NAMES: Record<Language, string> = { ts: 'TypeScript', python: 'Python' };

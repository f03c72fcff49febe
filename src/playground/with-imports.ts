/** An example's code, after those of its `imports` whose exports are not in scope anyway. */
export function withImports(code: string, imports = ''): string {
  const needed = imports.split('\n').filter((line) => /from 'reiterable\/(?!check')/.test(line));
  return needed.length > 0 ? [...needed, '', code].join('\n') : code;
}

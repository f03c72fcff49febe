import type { Language } from '../../plugins/content/regions.ts';

export interface Block {
  language: Language;
  code: string;
  /** The TypeScript statements that import what the code uses from the package. */
  imports?: string;
}

/** Where a reader gets the package, which is in no registry. */
export interface PackageSource {
  repository?: string;
  /** The address of the instructions, for a site that names no repository. */
  instructions: string;
}

function install(tool: string, { repository, instructions }: PackageSource): string {
  return repository
    ? `${tool} install git+${repository}.git`
    : `Install reiterable: ${instructions}`;
}

function typescript({ code, imports }: Block, source: PackageSource): string[] {
  return [
    '// Save as example.mts, then:',
    '//   npm install vitest tsx',
    ...(imports ? [`//   ${install('npm', source)}`] : []),
    '//   npx tsx example.mts',
    "import { expect } from 'vitest';",
    ...(imports ? [imports] : []),
    '',
    code,
  ];
}

/** A script can't await at its top level, so code that awaits goes into a coroutine. */
function python({ code }: Block, source: PackageSource): string[] {
  const head = [
    '# Save as example.py, then:',
    ...(/^\s*(from|import) reiterable\b/m.test(code) ? [`#   ${install('pip', source)}`] : []),
    '#   python3 example.py',
  ];
  if (!/\b(await|async (for|with)) /.test(code) || code.includes('asyncio.run(')) {
    return [...head, '', code];
  }
  const body = code.replace(/^import asyncio\n+/m, '').replace(/^(?=.)/gm, '    ');
  return [...head, 'import asyncio\n\n', 'async def main():', body, '\n\nasyncio.run(main())'];
}

/** A block as a whole file, which says how to run it. It prints nothing if its assertions hold. */
export function runnable(block: Block, source: PackageSource): string {
  return `${(block.language === 'ts' ? typescript : python)(block, source).join('\n')}\n`;
}

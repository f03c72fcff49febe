import type { Problem } from './problem.ts';

export type Language = 'ts' | 'python';

/** The lines between a pair of markers. `start` and `end` are the markers' own line numbers. */
export interface Region {
  name: string;
  start: number;
  end: number;
}

const MARKERS: Record<Language, RegExp> = {
  ts: /^\s*\/\/\s*#(region|endregion)\b\s*(.*?)\s*$/,
  python: /^\s*# ?(region|endregion)\b\s*(.*?)\s*$/,
};

const TAB: Record<Language, string> = { ts: '  ', python: '    ' };

export function languageOf(path: string): Language {
  return path.endsWith('.py') ? 'python' : 'ts';
}

/** The regions of a test file, and what is wrong with its markers. */
export function findRegions(
  file: string,
  text: string,
): { regions: Region[]; problems: Problem[] } {
  const regions: Region[] = [];
  const problems: Problem[] = [];
  const lines = text.split('\n');
  let open: Omit<Region, 'end'> | undefined;

  const report = (line: number, cause: string): void => void problems.push({ file, line, cause });
  const reportUnclosed = (): void => {
    if (open) report(open.start, `region "${open.name}" is never closed. Add its endregion line.`);
  };

  for (const [index, content] of lines.entries()) {
    const [, marker, name] = MARKERS[languageOf(file)].exec(content) ?? [];
    const line = index + 1;
    if (marker === 'region') {
      reportUnclosed();
      open = { name, start: line };
    } else if (marker && !open) {
      report(line, 'this endregion closes no region.');
    } else if (marker && open) {
      const { name, start } = open;
      const twin = regions.find((region) => region.name === name);
      if (!/^\S+$/.test(name)) {
        report(start, 'a region needs a name without spaces, such as "example".');
      } else if (twin) {
        report(start, `region "${name}" is named twice (first on line ${twin.start}). Rename one.`);
      } else if (lines.slice(start, index).every((inner) => /^\s*($|\/\/|#)/.test(inner))) {
        report(start, `region "${name}" is empty.`);
      } else {
        regions.push({ name, start, end: line });
      }
      open = undefined;
    }
  }
  reportUnclosed();
  return { regions, problems };
}

/** Code as a page shows it: indented with spaces, from the left margin. */
export function dedent(code: string, language: Language): string {
  const lines = code
    .split('\n')
    .map((line) => line.replace(/^\s+/, (indent) => indent.replaceAll('\t', TAB[language])));
  const margin = Math.min(...lines.map((line) => line.search(/\S/)).filter((at) => at >= 0));
  return lines
    .map((line) => line.slice(margin))
    .join('\n')
    .replace(/^\n+|\s+$/g, '');
}

export function regionCode(text: string, { start, end }: Region, language: Language): string {
  const lines = text.split('\n').slice(start, end - 1);
  return dedent(lines.join('\n'), language);
}

import type { Result } from './entries.ts';

const line = (label: string, text: string): string => `  ${label.padEnd(14)}${text}`;

/** A heading, a line for each clause, and then the calls that show each failure. */
export function describeResult({ role, name, allow, report, complaint }: Result): string {
  const lines = [`${role} ${name}: ${report.kind}, ${report.verdict}`];
  if (report.error) lines.push(line('error', `${report.error.name}: ${report.error.message}`));
  for (const { clause, status, message } of report.findings) {
    const label = status === 'fail' && allow?.includes(clause) ? 'allowed' : status;
    lines.push(
      line(label, label === 'pass' || label === 'fail' ? clause : `${clause}: ${message}`),
    );
  }
  if (complaint) lines.push('', complaint.replace(/^(?=.)/gm, '  '));
  return lines.join('\n');
}

export function summarise(results: readonly Result[]): string {
  const named = (what: string, some: Result[]): string =>
    `${some.length} ${what}${some.length ? ': ' : ''}${some.map(({ name }) => name).join(', ')}`;
  const failed = results.filter(({ complaint }) => complaint);
  const unproven = results.filter((each) => !each.complaint && each.report.verdict === 'unproven');
  const rest = unproven.length ? `; ${named('unproven', unproven)}` : '';
  return `${results.length} checked, ${named('failed', failed)}${rest}`;
}

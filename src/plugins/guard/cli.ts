// The first half of `npm run build`. With `--static` it only reads, and runs no test.
import { LAWS } from '../../check/laws/index.ts';
import { formatProblem, type Problem } from '../content/problem.ts';
import { findDrift } from './guard.ts';
import { readProject } from './project.ts';
import { judged, tabled, tablesRan } from './rules/binding.ts';
import { passed } from './rules/tested.ts';
import { runSpecTests } from './test-run.ts';

async function stopOn(problems: Problem[]): Promise<void> {
  if (problems.length === 0) return;
  const lines = problems.map((problem) => formatProblem(problem).replaceAll('\n', '\n    '));
  lines.push(`\nThe drift guard found ${problems.length} to mend. The site was not built.\n`);
  // Exiting would drop whatever a pipe has yet to take.
  await new Promise((written) => process.stdout.write(lines.join('\n'), written));
  process.exit(1);
}

const project = readProject(process.cwd());
await stopOn([...findDrift(project, LAWS), ...judged(project), ...tabled(project)]);

if (!process.argv.includes('--static')) {
  const run = await runSpecTests(project.root);
  await stopOn([...passed(project, run), ...tablesRan(project, run)]);
  const passes = run.outcomes.filter(({ state }) => state === 'passed').length;
  console.log(`No drift: ${project.shown.length} code blocks, ${passes} spec tests passed.`);
}

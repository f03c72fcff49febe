import cases from '@site/spec-tests/lint/cases.json';
import CodeBlock from '@theme/CodeBlock';
import TabItem from '@theme/TabItem';
import type { ReactNode } from 'react';
import Languages from '../Languages.tsx';
import styles from './styles.module.css';

/** One group of the cases that the finder's tests run. The first is open. */
export default function FinderCases({ group }: { group: string }): ReactNode {
  return (
    <Languages>
      {(['typescript', 'python'] as const).map((language) => (
        <TabItem key={language} value={language}>
          {cases
            .filter((each) => each.group === group && each[language])
            .map((each, index) => (
              <details key={each.name} open={index === 0} className={styles.case}>
                <summary>{each.name}</summary>
                <CodeBlock language={language}>{each[language]?.join('\n')}</CodeBlock>
              </details>
            ))}
        </TabItem>
      ))}
    </Languages>
  );
}

import Link from '@docusaurus/Link';
import Heading from '@theme/Heading';
import { Fragment, type ReactNode } from 'react';
import { clauseRoute, questionRoute, termRoute } from '../../plugins/addresses.ts';
import { ClauseLink } from '../CardLink/index.tsx';
import { useSiteData } from '../site-data.ts';
import styles from './styles.module.css';

interface Entry {
  to: string;
  name: ReactNode;
  html: string;
}

/** Linked names, each with its statement. */
export function Entries({ entries }: { entries: Entry[] }): ReactNode {
  return (
    <dl className="facts">
      {entries.map(({ to, name, html }) => (
        <Fragment key={to}>
          <dt>
            <Link to={to}>{name}</Link>
          </dt>
          <dd dangerouslySetInnerHTML={{ __html: html }} />
        </Fragment>
      ))}
    </dl>
  );
}

function Questions({ slugs }: { slugs: string[] }): ReactNode {
  const { questions } = useSiteData();
  return (
    <ul>
      {slugs.map((slug) => (
        <li key={slug}>
          <Link to={questionRoute(slug)}>{questions[slug]}</Link>
        </li>
      ))}
    </ul>
  );
}

/** The core terms with their definitions, or else all the others. */
export function TermIndex({ core = false }: { core?: boolean }): ReactNode {
  const terms = Object.entries(useSiteData().terms).filter(([, term]) => term.core === core);
  return (
    <Entries
      entries={terms.map(([slug, term]) => ({
        to: termRoute(slug),
        name: term.title,
        html: term.definition,
      }))}
    />
  );
}

export function ClauseIndex(): ReactNode {
  const rules = Object.entries(useSiteData().rules);
  return (
    <Entries
      entries={rules.map(([id, html]) => ({
        to: clauseRoute(id),
        name: <code className={styles.id}>{id}</code>,
        html,
      }))}
    />
  );
}

export function QuestionIndex(): ReactNode {
  return useSiteData().symptoms.map(({ title, questions }) => (
    <Fragment key={title}>
      <Heading as="h2">{title}</Heading>
      <Questions slugs={questions} />
    </Fragment>
  ));
}

/** The clauses and questions that use a term. */
export function UsedBy({ term }: { term: string }): ReactNode {
  const { clauses = [], questions = [] } = useSiteData().terms[term] ?? {};
  if (clauses.length + questions.length === 0) return null;
  return (
    <section className={styles.usedBy}>
      <Heading as="h2" id="used-by">
        Where it is used
      </Heading>
      {clauses.length > 0 && (
        <ul className={styles.clauses}>
          {clauses.map((id) => (
            <li key={id}>
              <ClauseLink id={id} />
            </li>
          ))}
        </ul>
      )}
      {questions.length > 0 && <Questions slugs={questions} />}
    </section>
  );
}

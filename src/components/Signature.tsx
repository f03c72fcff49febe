import Link from '@docusaurus/Link';
import CodeBlock from '@theme/CodeBlock';
import type { ReactNode } from 'react';
import { Copy } from './Copy/index.tsx';
import SourceLink from './SourceLink.tsx';

interface Props {
  language: string;
  module: string;
  /** The route of the page that says how to install it. */
  install?: string;
  code: string;
  /** Set if the code is the whole module, which can be pasted. */
  extent?: 'module';
  file: string;
  line: string;
}

/** The declaration of an export, or its whole module, as the source file has it. */
export default function Signature(props: Props): ReactNode {
  const { language, module, install, code, extent, file, line } = props;
  return (
    <>
      <CodeBlock language={language}>{code}</CodeBlock>
      {extent && (
        <p>
          <Copy what="Module" text={() => `${code}\n`}>
            Copy the module
          </Copy>
        </p>
      )}
      <p>
        Import it from <code>{module}</code>
        {install && (
          <>
            {' '}
            (<Link to={install}>how to install</Link>)
          </>
        )}
        . Its source is{' '}
        <SourceLink file={file} line={line}>
          {file}
        </SourceLink>
        .
      </p>
    </>
  );
}

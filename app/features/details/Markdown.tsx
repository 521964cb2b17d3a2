import type { ReactNode } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';

function Link({ href, children }: { href?: string | undefined; children?: ReactNode }): ReactNode {
  if (!/^(https?|mailto):/i.test(href ?? '')) return children;
  return (
    <a href={href} target="_blank" rel="noreferrer noopener">
      {children}
    </a>
  );
}

const COMPONENTS: Components = {
  a: Link,
  // Loading a picture would tell its host who reads the schema, so it is only named.
  img: ({ alt }) => `[image: ${alt ?? ''}]`,
};

/** Raw HTML in the text is shown as text. */
export function Markdown({ text }: { text: string }): ReactNode {
  return <ReactMarkdown components={COMPONENTS}>{text}</ReactMarkdown>;
}

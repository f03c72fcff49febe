import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { normalise } from '../content/files.ts';
import { dedent, regionCode, type Language } from '../content/regions.ts';

/** Puts the code that was imported into each fence in its frame, which takes the fence's place. */
export function examples() {
  return (tree: Root): void => {
    visit(tree, 'code', ({ lang, value, data: { frame, uncut } = {} }, index, parent) => {
      const [text, language] = [normalise(value), lang as Language];
      const code = uncut ? regionCode(text, uncut, language) : dedent(text, language);
      frame!.attributes.push({ type: 'mdxJsxAttribute', name: 'code', value: code });
      parent!.children[index!] = frame!;
    });
  };
}

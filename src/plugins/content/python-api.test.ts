import { expect, test } from 'vitest';
import { writeFixture } from '../testing/fixture.ts';
import { readPythonExports } from './python-api.ts';

const read = (source, name) =>
  readPythonExports(
    writeFixture({
      'a/b/__init__.py': `from .._c import (\n    ${name},\n)\n__all__ = ["${name}"]`,
      'a/_c.py': source,
    }),
    'a/b/__init__.py',
  )[0];

test('a class shows its public members, and their docstrings', () => {
  const source = `# A comment.
class Queue(_Base, Generic[T]):
    """Holds items.

    In order.
    """

    limit: int = 3
    """At most this many."""

    def __init__(
        self, items: list[T]
    ) -> None:
        self._items = items

    def _grow(self): ...

    @property
    async def head(self) -> T:
        'The first.'
        return self._items[0]
`;
  expect(read(source, 'Queue')).toMatchObject({
    file: 'a/_c.py',
    line: 2,
    isType: false,
    summary: 'Holds items.\n\nIn order.',
    members: [{ summary: 'At most this many.' }, { summary: '' }, { summary: 'The first.' }],
    signature: `class Queue(Generic[T]):
    limit: int = 3
    def __init__(
        self, items: list[T]
    ) -> None: ...
    @property
    async def head(self) -> T: ...`,
  });
});

test('a function with overloads shows those', () => {
  const overloads = '@overload\ndef f(a: int) -> int: ...\n@overload\ndef f() -> None: ...';
  expect(read(`${overloads}\ndef f(a=None):\n    """Gives a."""\n`, 'f')).toMatchObject({
    signature: overloads,
    summary: 'Gives a.',
  });
});

test.each(['A = int', '@dataclass\nclass A: pass', 'class A(Protocol[T]): pass'])(
  '%j is a type',
  (source) => expect(read(`${source}\n`, 'A').isType).toBe(true),
);

test('a name that is listed and not defined is an error', () => {
  expect(() => read('', 'gone')).toThrow('a/_c.py neither defines "gone"');
});

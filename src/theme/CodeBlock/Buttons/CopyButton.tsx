/** The theme's button would copy a block without its imports. `Example` has one that adds them. */
export default function CopyButton(): null {
  return null;
}

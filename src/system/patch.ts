/**
 * Replaces a property of an object that is not ours, and gives the function that puts it back. If someone has
 * replaced it again meanwhile, theirs stays.
 */
export function patch<Target, Key extends keyof Target>(
  target: Target,
  key: Key,
  replacement: Target[Key],
): () => void {
  const original = target[key];
  target[key] = replacement;
  return () => {
    if (target[key] === replacement) target[key] = original;
  };
}

/** Keeps the items whose path contains one of the comma-separated words in the environment variable `ONLY`. */
export function selected(items, pathOf = (item) => item) {
  const words = (process.env.ONLY ?? "").split(",");
  return items.filter((item) => words.some((word) => pathOf(item).includes(word)));
}

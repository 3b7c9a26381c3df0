/** Shows what is running, on stderr. In a terminal it overwrites one line, and elsewhere it prints a line each time. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  else if (text) process.stderr.write(`${text}\n`);
}

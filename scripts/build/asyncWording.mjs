// Rewords the doc comment of a sync operation so that it is true of the async form.

/** Phrases that are true only of the sync entry, each with its async replacement. */
const PHRASES = [
  [/,? or (`\w+` )?is async\b/g, ""],
  [/ and no back end/g, ""],
  [/is not iterable/g, "is not a valid source"],
  [/is neither iterable nor/g, "is neither a source nor"],
  [/that is an iterator, or a pipeline/g, "that is a stream, an iterator or a pipeline"],
  [/\ba \{@link (Handle|Peekable|Merger)\}/g, "an {@link Async$1}"],
  [/\{@link (Handle|Peekable|Merger)\}/g, "{@link Async$1}"],
];

/** The async entry has no back end, so a sentence about it is left out. */
const ABOUT_THE_BACK = /\bback end|\bthe back\b|\b(either|each) end\b|`rev`/i;

/** Matches the text of a `@throws` that only a bad argument can cause. */
const BAD_ARGUMENT = /^if (one of )?`\w+` is [^,]+(, or a second \w+ follows it)?\.$/;

/**
 * @param {string} text
 * @returns {string}
 */
export function reword(text) {
  return PHRASES.reduce((result, [phrase, wording]) => result.replace(phrase, wording), text)
    .split(/(?<=\.) (?=[A-Z`])/)
    .filter((sentence) => !ABOUT_THE_BACK.test(sentence))
    .join(" ");
}

/**
 * Returns a paragraph that says which errors throw and which reject, or none if every `@throws` is a bad argument.
 *
 * @param {string[]} errors
 * @returns {string[]}
 */
export function noteOnRejecting(errors) {
  return errors.every((text) => BAD_ARGUMENT.test(text))
    ? []
    : ["A bad argument throws at once. Any other error rejects."];
}

// Makes the text of a sync operation's doc true of its async form.

/** The phrases by which the docs say what differs between the entries, each with its async wording. */
const PHRASES = [
  [/,? or (`\w+` is )?an async one/g, ""],
  [/ and no back end/g, ""],
  [/is not iterable/g, "is no source"],
  [/is neither iterable nor/g, "is neither a source nor"],
  [/that is an iterator, or a pipeline/g, "that is a stream, an iterator or a pipeline"],
  [/\ba \{@link (Handle|Peekable|Merger)\}/g, "an {@link Async$1}"],
  [/\{@link (Handle|Peekable|Merger)\}/g, "{@link Async$1}"],
];

/** The async entry has no back end, so a sentence about it is left out. */
const ABOUT_THE_BACK = /\bback end|\bthe back\b|\b(either|each) end\b|`rev`/i;

/** An error that can only come from an argument. */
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
 * A paragraph that says which of these `@throws` are rejections, if any may be.
 *
 * @param {string[]} errors
 * @returns {string[]}
 */
export function noteOnRejecting(errors) {
  return errors.every((text) => BAD_ARGUMENT.test(text))
    ? []
    : ["A bad argument throws at once. Any other error rejects."];
}
